import { parseDecimal } from 'Magento_Directory/Model/decimal';

/** Includes its lower end only. */
export interface PriceRange {
  readonly from: number;
  readonly to: number;
}

/** As Magento writes them: `10-20` is from 10 to below 20, and either end may be left out. */
export function parseRange(text: string): PriceRange | undefined {
  const ends = text.split('-');
  const [from = 0, to = Number.POSITIVE_INFINITY] = ends.map((end) => parseDecimal(end)?.toNumber());
  const isValid = ends.length === 2 && ends.some(Boolean) && ends.every((end) => !end || parseDecimal(end));
  return isValid ? { from, to } : undefined;
}

export const writeRange = ({ from, to }: PriceRange): string => (Number.isFinite(to) ? `${from}-${to}` : `${from}-`);
