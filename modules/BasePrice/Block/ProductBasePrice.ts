import { currentProduct } from 'Magento_Catalog/Controller/page-subject';
import type PriceBook from 'Magento_Catalog/Model/Pricing/PriceBook';
import Pricing from 'Magento_Catalog/Model/Pricing/Pricing';
import type { Offer } from 'Magento_Catalog/Model/Pricing/types';
import type Product from 'Magento_Catalog/Model/Product';
import { inject } from 'vitrine';
import type { Priced } from '../Model/BasePriceText';
import AbstractBasePrice from './AbstractBasePrice';

const pricedOf = ({ product, parent, final }: Offer): Priced => ({ product, parent, price: final.value });

const hasAmount = (product?: Product): boolean => Boolean(product?.attributeValues.baseprice_product_amount);

/** For the variable `offer`, else the variable `product`, else the page's product. */
export default class ProductBasePrice extends AbstractBasePrice {
  private readonly pricing = inject(Pricing);
  private prices?: PriceBook;

  override async load(): Promise<void> {
    [this.prices] = await Promise.all([this.pricing.prepare(this.request), super.load()]);
  }

  /** Each variant's own line by its id, for the script that follows the shopper's choice. */
  getVariantLines(): Record<number, string> | undefined {
    const variants = this.getItems().filter(({ parent }) => parent);
    if (!variants.length || this.variables.offer) return undefined;
    return Object.fromEntries(variants.map((item) => [item.product.id, this.getLines([item])[0] ?? '']));
  }

  protected get place(): string {
    return 'product';
  }

  protected getItems(): readonly Priced[] {
    if (this.variables.offer) return [pricedOf(this.variables.offer as Offer)];
    const product = (this.variables.product as Product | undefined) ?? currentProduct(this.request);
    if (!product || !this.prices) return [];
    return this.prices.remember(product, ProductBasePrice, (prices) =>
      prices
        .range(product)
        .offers.filter((offer) => hasAmount(offer.product) || hasAmount(offer.parent))
        .map(pricedOf),
    );
  }
}
