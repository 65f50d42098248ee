import type PriceBook from 'Magento_Catalog/Model/Pricing/PriceBook';
import { onOffer } from 'Magento_Catalog/Model/Pricing/PriceBook';
import type { Offer, TypePricing } from 'Magento_Catalog/Model/Pricing/types';
import type Product from 'Magento_Catalog/Model/Product';

/** A configurable product costs what its variants cost. */
export default class ConfigurablePricing implements TypePricing {
  offersOf(product: Product, prices: PriceBook): Offer[] {
    return onOffer(product.children, (variant) => variant).map((variant) => prices.offer(variant, 1, product));
  }
}
