import { round } from 'Magento_Directory/Model/decimal';
import { Html } from 'vitrine';
import type { TierOffer } from '../../Model/Pricing/types';
import PriceBox from './PriceBox';

export default class TierPriceBox extends PriceBox {
  getSteps(): readonly TierOffer[] {
    return this.prices.tiers(this.product);
  }

  /** In whole percent. */
  getSaving(step: TierOffer): string {
    return this.formatNumber(round(step.savedPercent, 0));
  }

  /** What follows a step's text. Plugins append to it. */
  getStepDetailsHtml(_step: TierOffer): Html {
    return new Html('');
  }
}
