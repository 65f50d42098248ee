import type Address from 'Magento_Directory/Model/Address';
import Currency from 'Magento_Directory/Model/Currency';
import { type Decimal, decimal, ONE, sum, ZERO } from 'Magento_Directory/Model/decimal';
import type { Context } from 'vitrine';
import type { CartContents } from './CartContents';
import Charge from './Charge';
import type Item from './Item';
import type { MissingItem } from './Item';

type Amount = { [Key in keyof Charge]: Charge[Key] extends Decimal ? Key : never }[keyof Charge];

const total = (charges: readonly Charge[], amount: Amount): Decimal => sum(charges.map((charge) => charge[amount]));

/** A cart as it is priced now. It is never stored. */
export default class Quote {
  readonly currency: Currency;
  /** Those that can be bought, and so count. */
  readonly items: readonly Item[];
  /** Absent until a carrier has quoted, and when there is nothing to ship. */
  readonly shipping?: Charge;
  /** What modules' collectors add to the grand total, by code. A negative amount is a credit. */
  readonly surcharges = new Map<string, Decimal>();
  /** The tax due at each rate, by the rate's code. */
  readonly taxes = new Map<string, { readonly title: string; readonly percent: Decimal; amount: Decimal }>();
  /** What the shopper is told about the discount. */
  readonly discountLabels = new Set<string>();
  /** The cart rules that gave something. */
  readonly appliedRuleIds = new Set<number>();
  isCouponApplied = false;
  hasFreeShipping = false;
  grandTotal = ZERO;

  constructor(
    readonly context: Context,
    readonly contents: CartContents,
    /** Every line, in the order added. */
    readonly allItems: readonly (Item | MissingItem)[],
  ) {
    this.currency = Currency.of(context.store);
    this.items = allItems.filter((item): item is Item => !item.problem);
    if (contents.shipping && !this.isVirtual) this.shipping = new Charge(decimal(contents.shipping.amount), ONE);
  }

  get hasProblems(): boolean {
    return this.items.length < this.allItems.length;
  }

  get isVirtual(): boolean {
    return this.items.every((item) => item.isVirtual);
  }

  get itemsQty(): Decimal {
    return total(this.items, 'qty');
  }

  /** Nothing until the checkout has an address. */
  get billingAddress(): Address | undefined {
    const { address, billingAddress } = this.contents;
    return this.isVirtual ? address : (billingAddress ?? address);
  }

  /** The items and the shipping. */
  get charges(): readonly Charge[] {
    return this.shipping ? [...this.items, this.shipping] : this.items;
  }

  get subtotal(): Decimal {
    return total(this.items, 'rowTotal');
  }

  get subtotalInclTax(): Decimal {
    return total(this.items, 'rowTotalInclTax');
  }

  /** Positive, and like `tax` with that of the shipping. */
  get discount(): Decimal {
    return total(this.charges, 'discount');
  }

  get tax(): Decimal {
    return total(this.charges, 'tax');
  }

  get discountTaxCompensation(): Decimal {
    return total(this.charges, 'discountTaxCompensation');
  }
}
