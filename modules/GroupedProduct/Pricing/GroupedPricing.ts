import type PriceBook from 'Magento_Catalog/Model/Pricing/PriceBook';
import { onOffer } from 'Magento_Catalog/Model/Pricing/PriceBook';
import type { Offer, TypePricing } from 'Magento_Catalog/Model/Pricing/types';
import type Product from 'Magento_Catalog/Model/Product';

/** Each item of a group is bought on its own. */
export default class GroupedPricing implements TypePricing {
  offersOf(product: Product, prices: PriceBook): Offer[] {
    return onOffer(product.children, (item) => item).map((item) => prices.offer(item));
  }
}
