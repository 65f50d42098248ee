import { Html } from 'vitrine';
import type { Amount as ShownAmount } from '../../Model/Pricing/types';
import PricePart, { mergeArguments } from './PricePart';

/** One formatted amount, with its adjustments. */
export default class Amount extends PricePart {
  readonly amount = this.data.amount as ShownAmount;
  private adjustments = '';

  getDisplayValue(): number {
    return this.getData('display_value', this.amount.value.toNumber());
  }

  /** Luma's amounts always have `weee` beside `tax`, and third-party selectors count on it. */
  getAdjustmentCssClasses(): string {
    const code = this.priceCode === 'custom_option_price' ? [] : [`price-${this.priceCode}`];
    return [...code, ...this.adjustmentCodes, 'weee'].join(' ');
  }

  hasAdjustmentsHtml(): boolean {
    return this.adjustments !== '';
  }

  getAdjustmentsHtml(): Html {
    return new Html(this.adjustments);
  }

  /** Adjustments render first, since they may change this block's labels and ids. */
  protected override render(): Html | string {
    this.adjustments = this.getData('skip_adjustments') ? '' : this.renderAdjustments();
    return super.render();
  }

  private get adjustmentCodes(): readonly string[] {
    return this.prices.terms.display?.adjustmentCodes ?? [];
  }

  private renderAdjustments(): string {
    const { renderer } = this.subject;
    let markup = '';
    for (const [code, settings] of renderer.pool.findAdjustments(this.product.type, this.priceCode)) {
      const { adjustment_render_class: type, adjustment_render_template: template } = settings;
      if (!type || !this.adjustmentCodes.includes(code)) continue;
      markup += renderer
        .createPart(type, template, this.subject, mergeArguments(this.data, { amount_render: this }))
        .toHtml();
    }
    return markup.trim();
  }
}
