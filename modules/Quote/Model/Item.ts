import type Product from 'Magento_Catalog/Model/Product';
import type { ProductImage } from 'Magento_Catalog/Model/Product/parts';
import type Currency from 'Magento_Directory/Model/Currency';
import { type Decimal, decimal, sum, ZERO } from 'Magento_Directory/Model/decimal';
import type { Line } from './CartContents';
import type CartError from './CartError';
import type { ItemOption } from './CartType';
import Charge from './Charge';

const ROW_AMOUNTS = [
  'rowTotal',
  'rowTotalInclTax',
  'maxDiscount',
  'discount',
  'tax',
  'discountTaxCompensation',
] as const;

/** A line whose product was deleted, disabled or taken off the website. */
export interface MissingItem {
  readonly id: number;
  readonly type: 'missing';
  readonly name: string;
  readonly problem: CartError;
}

/** A line of the cart as it is priced now, or a part of a bundle. */
export default class Item extends Charge {
  options: readonly ItemOption[] = [];
  /** The chosen child of a configurable product. */
  variant?: Product;
  /** The grouped product on whose page it was chosen. */
  group?: Product;
  /** The parts of a bundle. Their quantities are for the whole line. */
  children: readonly Item[] = [];
  /** Whether its amounts are the sums of its children's. */
  isPricedByChildren = false;
  /** Why it cannot be bought. Such an item is left out of the totals. */
  problem?: CartError;
  /** Whether the cart shows `priceInclTax` and `rowTotalInclTax`. */
  isShownWithTax = false;
  /** How many of it a cart rule ships free. */
  freeShippingQty = ZERO;
  readonly appliedRuleIds: number[] = [];

  constructor(
    readonly line: Line,
    readonly product: Product,
    qty: Decimal,
    readonly parent?: Item,
  ) {
    super(ZERO, qty);
  }

  get id(): number {
    return this.line.id;
  }

  /** Which renderer shows it. */
  get type(): string {
    return this.line.groupId ? 'grouped' : this.product.type;
  }

  get name(): string {
    return this.product.name;
  }

  /** The product whose stock, tax class and weight count. */
  get purchased(): Product {
    return this.variant ?? this.product;
  }

  get thumbnail(): ProductImage | undefined {
    return this.variant?.image('thumbnail') ?? this.product.image('thumbnail') ?? this.group?.image('thumbnail');
  }

  get shownPrice(): Decimal {
    return this.isShownWithTax ? this.priceInclTax : this.price;
  }

  get shownRowTotal(): Decimal {
    return this.isShownWithTax ? this.rowTotalInclTax : this.rowTotal;
  }

  /** Whether there is nothing to ship. */
  get isVirtual(): boolean {
    if (this.children.length) return this.children.every((child) => child.isVirtual);
    return this.purchased.type === 'virtual' || this.purchased.type === 'downloadable';
  }

  get rowWeight(): Decimal {
    if (this.isVirtual) return ZERO;
    if (this.product.bundle?.weightType === 'dynamic') return sum(this.children.map((child) => child.rowWeight));
    return decimal(this.purchased.weight ?? this.product.weight ?? 0).times(this.qty);
  }

  /** The items that are taxed and discounted in its name. */
  get charged(): readonly Item[] {
    return this.isPricedByChildren ? this.children : [this];
  }

  /** Brings an item that is priced by its children up to date with them. */
  addUpChildren(currency: Currency): void {
    if (!this.isPricedByChildren) return;
    for (const amount of ROW_AMOUNTS) this[amount] = sum(this.children.map((child) => child[amount]));
    this.price = currency.round(this.rowTotal.div(this.qty));
    this.priceInclTax = currency.round(this.rowTotalInclTax.div(this.qty));
    this.priceForDiscount = sum(this.children.map((child) => child.priceForDiscount.times(child.qty))).div(this.qty);
  }
}
