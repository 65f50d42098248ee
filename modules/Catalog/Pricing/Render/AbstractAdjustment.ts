import type Amount from './Amount';
import PricePart from './PricePart';

/** Renders inside an amount, which it may change. It has that amount's arguments. */
export default abstract class AbstractAdjustment extends PricePart {
  protected readonly amountRender = this.data.amount_render as Amount;
  readonly amount = this.amountRender.amount;
}
