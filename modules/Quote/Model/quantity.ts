import type Product from 'Magento_Catalog/Model/Product';
import Currency from 'Magento_Directory/Model/Currency';
import {
  type Decimal,
  type DecimalSource,
  decimal,
  max,
  min,
  ONE,
  parseDecimal,
} from 'Magento_Directory/Model/decimal';
import type { Store } from 'vitrine';
import CartError from './CartError';

/** Of one product, whatever the settings say. */
const MAX_QTY = decimal(1_000_000);

export interface QuantityLimits {
  readonly isDecimal: boolean;
  readonly min?: Decimal;
  readonly max: Decimal;
  readonly increment?: Decimal;
}

const decimalMarkOf = (store: Store): string => (Currency.of(store).formatNumber('0.5').includes(',') ? ',' : '.');

/** A quantity of 0 or more as a shopper types it, with either decimal mark. */
export function parseQuantity(text: string, store: Store): Decimal {
  const [, whole, mark, fraction = ''] = /^(\d{0,9})(?:([.,])(\d{1,4}))?$/.exec(text.trim()) ?? [];
  // In an English shop, 1,000 may well mean a thousand.
  const looksGrouped = Number(whole) > 0 && fraction.length === 3 && mark !== decimalMarkOf(store);
  if ((!whole && !fraction) || looksGrouped)
    throw new CartError('“%1” is not a quantity. Please enter a plain number.', text.slice(0, 20));
  return decimal(`${whole || 0}.${fraction || 0}`);
}

/** For a form field: what `parseQuantity` reads back. */
export const quantityText = (qty: DecimalSource, store: Store): string =>
  decimal(qty).toFixed().replace('.', decimalMarkOf(store));

function positive(text: string | undefined): Decimal | undefined {
  const value = text ? parseDecimal(text) : undefined;
  return value?.gt(0) ? value : undefined;
}

/** The product's own limits, or else the store's. */
export function limitsOf({ stock }: Product, store: Store): QuantityLimits {
  const setting = (name: string): Decimal | undefined =>
    positive(store.config(`cataloginventory/item_options/${name}`));
  const hasIncrements = store.isSetFlag('cataloginventory/item_options/enable_qty_increments');
  return {
    isDecimal: stock.isQtyDecimal,
    min: positive(stock.minCartQty) ?? setting('min_sale_qty'),
    max: min(positive(stock.maxCartQty) ?? setting('max_sale_qty') ?? MAX_QTY, MAX_QTY),
    increment: positive(stock.qtyIncrement) ?? (hasIncrements ? setting('qty_increments') : undefined),
  };
}

/** One, or the nearest quantity above it that the limits allow. */
export function usualQuantity({ min: least = ONE, increment }: QuantityLimits): Decimal {
  const wanted = max(least, ONE);
  const rest = increment && wanted.mod(increment);
  return increment && rest?.gt(0) ? wanted.minus(rest).plus(increment) : wanted;
}
