import { fail, type Store } from 'vitrine';

const ALGORITHMS = new Map<string, TaxSettings['algorithm']>([
  ['UNIT_BASE_CALCULATION', 'unit'],
  ['ROW_BASE_CALCULATION', 'row'],
  ['TOTAL_BASE_CALCULATION', 'total'],
]);

export interface TaxSettings {
  readonly algorithm: 'unit' | 'row' | 'total';
  readonly isTaxAfterDiscount: boolean;
  readonly isDiscountOnGross: boolean;
}

export function taxSettingsOf(store: Store): TaxSettings {
  const name = store.config('tax/calculation/algorithm') ?? '';
  const remedy = `Set tax/calculation/algorithm to one of ${[...ALGORITHMS.keys()].join(', ')}.`;
  return {
    algorithm:
      ALGORITHMS.get(name) ?? fail('tax/unknown-algorithm', `There is no tax algorithm "${name}".`, undefined, remedy),
    isTaxAfterDiscount: store.isSetFlag('tax/calculation/apply_after_discount'),
    isDiscountOnGross: store.isSetFlag('tax/calculation/discount_tax'),
  };
}

/** How the cart shows one kind of amount. */
export function cartDisplayOf(
  store: Store,
  kind: 'price' | 'subtotal' | 'shipping',
): 'excluding' | 'including' | 'both' {
  const value = store.config(`tax/cart_display/${kind}`);
  if (value === '3') return 'both';
  return value === '2' ? 'including' : 'excluding';
}
