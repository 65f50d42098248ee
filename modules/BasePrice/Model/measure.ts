import { type Decimal, decimal, parseDecimal, round } from 'Magento_Directory/Model/decimal';
import type { Unit, Units } from './units';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** What is in the package, and for how much the base price is given. */
export interface Measure {
  readonly amount: Decimal;
  readonly unit: Unit;
  /** In reference units. */
  readonly referenceAmount: Decimal;
}

export const CODES = [
  'baseprice_is_enabled',
  'baseprice_product_amount',
  'baseprice_unit_id',
  'baseprice_reference_amount',
] as const;

/** A decimal comma counts only where it cannot be a thousands separator. */
export function positiveNumber(text: string): Decimal | undefined {
  const value = parseDecimal(/^[1-9]\d{0,2},\d{3}$/.test(text) ? text : text.replace(',', '.'));
  return value?.gt(0) ? value : undefined;
}

/**
 * The measure that the `baseprice_*` attributes give, why they give none, or `undefined` if none is wanted.
 * Later sets stand in where earlier ones lack an attribute.
 */
export function readMeasure(units: Units, ...sets: readonly (Attributes | undefined)[]): Measure | string | undefined {
  const [enabled, amountText, unitId, referenceText] = CODES.map((code) =>
    sets.find((set) => set?.[code])?.[code]?.trim(),
  );
  if (/^(0|no|false)$/i.test(enabled ?? '') || !(enabled || amountText || unitId)) return undefined;
  if (!amountText) return 'baseprice_product_amount is missing';
  const amount = positiveNumber(amountText);
  if (!amount) return `baseprice_product_amount is "${amountText}", and not a number above zero`;
  if (!unitId) return 'baseprice_unit_id is missing';
  const unit = units.get(Number(unitId));
  if (!unit?.isActive) return `baseprice_unit_id is "${unitId}", and not the id of an active unit`;
  const referenceAmount = referenceText ? positiveNumber(referenceText) : decimal(unit.referenceAmount);
  if (!referenceAmount) return `baseprice_reference_amount is "${referenceText}", and not a number above zero`;
  return { amount, unit, referenceAmount };
}

/** To four decimals. Pass the price as it is shown, so that shoppers can check the result. */
export const basePriceOf = (price: Decimal, { amount, unit, referenceAmount }: Measure): Decimal =>
  round(price.times(referenceAmount).times(unit.rate).div(amount), 4);
