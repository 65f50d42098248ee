import type { Offer } from 'Magento_Catalog/Model/Pricing/types';
import FinalPriceBox from 'Magento_Catalog/Pricing/Render/FinalPriceBox';
import { inject } from 'vitrine';
import BundlePricing from '../BundlePricing';

export default class ConfiguredPriceBox extends FinalPriceBox {
  private readonly bundles = inject(BundlePricing);

  /** The argument `offer`, or else the default selections, or else the cheapest. */
  override getOffer(): Offer {
    const chosen = (this.product.bundle?.options ?? [])
      .flatMap(({ selections, isRequired }) =>
        selections.filter(({ isDefault }) => isDefault || (isRequired && selections.length === 1)),
      )
      .filter(({ product }) => product.isSalable)
      .map((selection) => ({ selection, qty: selection.qty }));
    return this.hasData('offer') || !chosen.length
      ? super.getOffer()
      : this.bundles.offer(this.product, chosen, this.prices);
  }
}
