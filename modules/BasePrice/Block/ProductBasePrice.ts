import { currentProduct } from 'Magento_Catalog/Controller/page-subject';
import type PriceBook from 'Magento_Catalog/Model/Pricing/PriceBook';
import Pricing from 'Magento_Catalog/Model/Pricing/Pricing';
import type { Offer } from 'Magento_Catalog/Model/Pricing/types';
import type Product from 'Magento_Catalog/Model/Product';
import { inject } from 'vitrine';
import type BasePriceText from '../Model/BasePriceText';
import type { Priced } from '../Model/BasePriceText';
import AbstractBasePrice, { type Shown } from './AbstractBasePrice';

const pricedOf = ({ product, parent, final }: Offer): Priced => ({ product, parent, price: final.value });

/** For the variable `offer`, else the variable `product`, else the page's product. */
export default class ProductBasePrice extends AbstractBasePrice {
  private readonly pricing = inject(Pricing);
  private prices?: PriceBook;

  override async load(): Promise<void> {
    [this.prices] = await Promise.all([this.pricing.prepare(this.request), super.load()]);
  }

  protected get place(): string {
    return 'product';
  }

  protected describe(text: BasePriceText): Shown | undefined {
    if (this.variables.offer) return { lines: text.lines([pricedOf(this.variables.offer as Offer)]) };
    const product = (this.variables.product as Product | undefined) ?? currentProduct(this.request);
    if (!product) return undefined;
    return this.prices?.remember(product, text.key, (prices) => {
      const items = prices.range(product).offers.map(pricedOf);
      const ownLines = items.map((item) => [item.product.id, text.lines([item])[0] ?? '']);
      return { lines: text.lines(items), variants: product.configurable && Object.fromEntries(ownLines) };
    });
  }
}
