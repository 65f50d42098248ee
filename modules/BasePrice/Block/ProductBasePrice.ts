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

/** For the variable `offer`, else the variable `product`, else the page's product with the chosen `offer` of its data. */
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
    const whole = this.prices?.remember(product, text.key, (prices): Shown => {
      const lines = text.lines(prices.range(product).offers.map(pricedOf));
      if (!product.configurable || !lines.length) return { lines };
      const own = product.children.map((child) => [
        child.id,
        text.lines([pricedOf(prices.offer(child, 1, product))])[0],
      ]);
      return { lines, variants: { 0: lines.join(', '), ...Object.fromEntries(own) } };
    });
    const chosen = this.data.offer as Offer | undefined;
    if (!chosen || !whole?.lines.length) return whole;
    // Variants that cost the same may still differ in their measure, so it takes a chosen one.
    if (product.configurable && !this.data.variant && new Set(Object.values(whole.variants ?? {})).size > 1)
      return whole;
    return { ...whole, lines: [text.lines([pricedOf(chosen)]).join(', ')] };
  }
}
