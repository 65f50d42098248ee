import type Product from 'Magento_Catalog/Model/Product';
import Currency from 'Magento_Directory/Model/Currency';
import { type Decimal, type DecimalSource, ZERO } from 'Magento_Directory/Model/decimal';
import type { Store } from 'vitrine';
import CartError from './CartError';
import type Item from './Item';
import { limitsOf } from './quantity';

/** Quantities by product id. */
class Tally extends Map<number, Decimal> {
  of({ id }: Product): Decimal {
    return this.get(id) ?? ZERO;
  }

  add({ purchased, qty }: Item): Decimal {
    const total = this.of(purchased).plus(qty);
    this.set(purchased.id, total);
    return total;
  }
}

const isWhole = (qty: Decimal): boolean => qty.round(0).eq(qty);

/** Holds the items of one cart against stock and quantity limits. A product counts once across all its lines. */
export default class StockCheck {
  /** Gives a `problem` to each item that does not fit after those before it. */
  check(items: readonly Item[], store: Store): void {
    const candidates = items.filter((item) => !item.problem);
    const [wanted, bought] = [new Tally(), new Tally()];
    let taken = new Tally();
    for (const item of candidates) wanted.add(item);
    for (const item of candidates) {
      const takenWithItem = new Tally(taken);
      item.problem =
        this.stockProblem(item, takenWithItem, store) ??
        this.limitProblem(item, bought.of(item.purchased).plus(item.qty), wanted.of(item.purchased), store);
      if (item.problem) continue;
      taken = takenWithItem;
      bought.add(item);
    }
  }

  private stockProblem(item: Item, taken: Tally, store: Store): CartError | undefined {
    if (!item.product.stock.isInStock) return new CartError('%1 is out of stock.', item.name);
    for (const part of [item, ...item.children]) {
      const { isSalable, stock } = part.purchased;
      if (!isSalable && !part.children.length) return new CartError('%1 is out of stock.', nameOf(part));
      if (!stock.isQtyDecimal && !isWhole(part.qty))
        return new CartError('%1 is sold in whole numbers only.', nameOf(part));
      const total = taken.add(part);
      if (stock.availableQty !== undefined && total.gt(stock.availableQty))
        return quantityError('%1: only %2 in stock.', part, stock.availableQty, store);
    }
    return undefined;
  }

  private limitProblem(item: Item, soFar: Decimal, inAll: Decimal, store: Store): CartError | undefined {
    const { min, max, increment } = limitsOf(item.purchased, store);
    if (soFar.gt(max)) return quantityError('%1: the most you may buy is %2.', item, max, store);
    if (min?.gt(inAll)) return quantityError('%1: the least you may buy is %2.', item, min, store);
    if (increment && !item.qty.mod(increment).eq(0))
      return quantityError('%1 is sold in steps of %2.', item, increment, store);
    return undefined;
  }
}

function nameOf({ name, product, variant, options }: Item): string {
  const axes = options.slice(0, product.configurable?.axes.length);
  return variant ? `${name} (${axes.flatMap(({ values }) => values).join(', ')})` : name;
}

const quantityError = (phrase: string, item: Item, qty: DecimalSource, store: Store): CartError =>
  new CartError(phrase, nameOf(item), Currency.of(store).formatNumber(qty));
