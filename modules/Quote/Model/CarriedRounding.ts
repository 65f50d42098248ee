import type Currency from 'Magento_Directory/Model/Currency';
import { type Decimal, decimal, ZERO } from 'Magento_Directory/Model/decimal';

/** Magento starts most carries at this. It decides a few cents, and totals must agree with Magento's. */
export const NUDGE = decimal('0.000001');

/** Rounds amounts one after another and hands each remainder to the next, so that the sum is rounded only once. */
export default class CarriedRounding {
  private readonly remainders = new Map<string, Decimal>();

  constructor(
    private readonly currency: Currency,
    private readonly start = NUDGE,
  ) {}

  /** Each `series` carries its own remainder. Nothing stays nothing. */
  round(amount: Decimal, series = ''): Decimal {
    if (amount.eq(0)) return ZERO;
    const exact = amount.plus(this.remainders.get(series) ?? this.start);
    const rounded = this.currency.round(exact);
    this.remainders.set(series, exact.minus(rounded));
    return rounded;
  }
}
