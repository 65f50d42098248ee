import { type Decimal, ZERO } from 'Magento_Directory/Model/decimal';

/** Something that is paid for: an item or the shipping. Collectors fill in the amounts. */
export default class Charge {
  /** Prices and row totals come before discounts, and exclude tax unless they say otherwise. */
  price = ZERO;
  priceInclTax = ZERO;
  rowTotal = ZERO;
  rowTotalInclTax = ZERO;
  discount = ZERO;
  tax = ZERO;
  taxPercent = ZERO;
  /** Where prices include tax: the part of the discount that is tax no longer due. */
  discountTaxCompensation = ZERO;
  /** The price of one that cart rules work on. */
  priceForDiscount = ZERO;
  /** More than this would make the total negative. */
  maxDiscount = ZERO;

  constructor(
    /** Of one, as the catalog has it: with tax if the store's prices include it. */
    public enteredPrice: Decimal,
    readonly qty: Decimal,
  ) {}

  /** What is paid for it. */
  get total(): Decimal {
    return this.rowTotal.minus(this.discount).plus(this.tax).plus(this.discountTaxCompensation);
  }

  /** Sets every price as if there were no tax. */
  setUntaxed(price: Decimal, rowTotal: Decimal): void {
    this.price = this.priceInclTax = this.priceForDiscount = price;
    this.rowTotal = this.rowTotalInclTax = this.maxDiscount = rowTotal;
  }
}
