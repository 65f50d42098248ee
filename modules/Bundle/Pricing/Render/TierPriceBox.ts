import CatalogTierPriceBox from 'Magento_Catalog/Pricing/Render/TierPriceBox';
import { type Decimal, HUNDRED } from 'Magento_Directory/Model/decimal';
import { inject } from 'vitrine';
import BundlePricing from '../BundlePricing';

export default class TierPriceBox extends CatalogTierPriceBox {
  private readonly bundles = inject(BundlePricing);

  /** The quantities from which the discount on the whole bundle grows. */
  getDiscounts(): { qty: string; percent: Decimal }[] {
    const discounts = [];
    let share = this.bundles.shareToPay(this.product, this.prices);
    for (const { qty } of this.product.tierPrices) {
      const next = this.bundles.shareToPay(this.product, this.prices, qty);
      if (next.lt(share)) discounts.push({ qty, percent: HUNDRED.minus(next) });
      share = next;
    }
    return discounts;
  }
}
