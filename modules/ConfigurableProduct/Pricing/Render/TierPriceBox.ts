import type { TierOffer } from 'Magento_Catalog/Model/Pricing/types';
import type Product from 'Magento_Catalog/Model/Product';
import CatalogTierPriceBox from 'Magento_Catalog/Pricing/Render/TierPriceBox';

interface TierList {
  /** Absent if the steps hold for every variant. */
  readonly variant?: Product;
  readonly steps: readonly TierOffer[];
}

export default class TierPriceBox extends CatalogTierPriceBox {
  getLists(): TierList[] {
    const lists = this.getRange().offers.map(({ product }) => ({
      variant: product,
      steps: this.prices.tiers(product, this.product),
    }));
    const textOf = ({ steps }: TierList): string =>
      steps
        .map((step) => `${step.qty} ${step.final.value} ${step.savedPercent} ${this.getStepDetailsHtml(step)}`)
        .join();
    const shown = lists.filter(({ steps }) => steps.length);
    return shown[0] && new Set(lists.map(textOf)).size === 1 ? [{ steps: shown[0].steps }] : shown;
  }
}
