import type Currency from 'Magento_Directory/Model/Currency';
import { type Decimal, HUNDRED, max, min, ONE, percentOf, sum, ZERO } from 'Magento_Directory/Model/decimal';
import CarriedRounding from 'Magento_Quote/Model/CarriedRounding';
import type Charge from 'Magento_Quote/Model/Charge';
import type { Rate } from '../TaxTable';
import type { TaxSettings } from './settings';

export interface Taxable {
  readonly charge: Charge;
  readonly rate: Rate;
  /** The percentage that the entered price holds, if it includes tax. */
  readonly includedPercent?: Decimal;
  /** For a net price with fractions of a cent: the gross price that the catalog shows, which is the one to charge. */
  readonly shownGross?: Decimal;
}

/**
 * One pass over a cart's charges. The algorithms differ in two things: whether the tax of one piece or of the row is
 * rounded, and whether the remainder is carried on to the next row with the same rate.
 */
export default class Calculator {
  private readonly rounding: CarriedRounding;

  constructor(
    private readonly settings: TaxSettings,
    private readonly currency: Currency,
  ) {
    this.rounding = new CarriedRounding(currency);
  }

  /** Sets the prices with and without tax, before any discount. */
  splitPrice(taxable: Taxable): void {
    const { charge, rate, shownGross } = taxable;
    const { currency, settings } = this;
    const isGross = taxable.includedPercent !== undefined;
    const startsGross = isGross || shownGross !== undefined;
    const { base, count } = this.basisOf(this.priceOf(taxable), charge.qty);
    const price = shownGross ?? this.priceOf(taxable);
    const taxes = this.taxesOn(base, taxable).map((tax) => (startsGross ? tax.neg() : tax));
    const entered = { price, row: currency.round(price.times(charge.qty)) };
    const row = entered.row.plus(sum(taxes.map((tax) => currency.round(tax.times(count)))));
    const other = {
      price: settings.algorithm === 'unit' ? price.plus(sum(taxes)) : currency.round(row.div(charge.qty)),
      row,
    };
    const [net, gross] = startsGross ? [other, entered] : [entered, other];
    charge.price = net.price;
    charge.rowTotal = net.row;
    charge.priceInclTax = gross.price;
    charge.rowTotalInclTax = gross.row;
    charge.taxPercent = rate.percent;
    charge.priceForDiscount = settings.isDiscountOnGross ? gross.price : net.price;
    charge.maxDiscount = settings.isTaxAfterDiscount && !isGross ? net.row : gross.row;
    charge.discount = min(charge.discount, charge.maxDiscount);
  }

  /** Sets the tax that is due, after `splitPrice` and the discounts. Gives its share for each of `rate.applied`. */
  settle(taxable: Taxable): Decimal[] {
    const { charge } = taxable;
    const { base, count } = this.basisOf(this.priceOf(taxable), charge.qty);
    const discount = this.settings.isTaxAfterDiscount ? charge.discount : ZERO;
    const taxed = max(base.minus(count.eq(ONE) ? discount : discount.div(count)), ZERO);
    const taxes = this.taxesOn(taxed, taxable).map((tax) => this.currency.round(tax.times(count)));
    charge.tax = sum(taxes);
    if (taxable.includedPercent === undefined) return taxes;
    charge.discountTaxCompensation = charge.rowTotalInclTax.minus(charge.rowTotal).minus(charge.tax);
    return this.shares(charge.tax, taxable.rate);
  }

  /** The entered price, with the buyer's tax in place of the shop's where they differ. */
  private priceOf({ charge, rate, includedPercent, shownGross }: Taxable): Decimal {
    if (shownGross) return shownGross.times(HUNDRED).div(HUNDRED.plus(rate.percent));
    const price = charge.enteredPrice;
    if (!includedPercent || includedPercent.eq(rate.percent)) return this.currency.round(price);
    return this.currency.round(price.times(HUNDRED.plus(rate.percent)).div(HUNDRED.plus(includedPercent)));
  }

  /** The amount whose tax is rounded, and how often the row holds it. */
  private basisOf(price: Decimal, qty: Decimal): { base: Decimal; count: Decimal } {
    if (this.settings.algorithm === 'unit') return { base: price, count: qty };
    return { base: this.currency.round(price.times(qty)), count: ONE };
  }

  /** On a net amount each rate is rounded by itself; from a gross one they are taken out together. */
  private taxesOn(amount: Decimal, { rate, includedPercent }: Taxable): Decimal[] {
    const rounding = this.settings.algorithm === 'total' ? this.rounding : new CarriedRounding(this.currency);
    if (!includedPercent)
      return rate.applied.map(({ code, percent }) => rounding.round(percentOf(amount, percent), code));
    return [rounding.round(amount.times(rate.percent).div(HUNDRED.plus(rate.percent)), `within ${rate.percent}`)];
  }

  private shares(tax: Decimal, { percent, applied }: Rate): Decimal[] {
    if (applied.length < 2 || tax.eq(0)) return applied.map(() => tax);
    const rounding = new CarriedRounding(this.currency);
    return applied.map((part) => rounding.round(tax.times(part.percent).div(percent)));
  }
}
