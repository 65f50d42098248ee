import { currentProduct } from 'Magento_Catalog/Controller/page-subject';
import type PriceBook from 'Magento_Catalog/Model/Pricing/PriceBook';
import Pricing from 'Magento_Catalog/Model/Pricing/Pricing';
import type Product from 'Magento_Catalog/Model/Product';
import { inject } from 'vitrine';
import Head, { type Thing } from './Head';

/** Prices as the page shows them, as plain decimals. */
export interface PriceSpan {
  readonly low: string;
  readonly high: string;
  readonly currency: string;
}

export default class ProductHead extends Head {
  protected override template = 'Vitrine_Seo::product/head.phtml';
  private readonly pricing = inject(Pricing);
  private readonly product = currentProduct(this.request);
  price?: PriceSpan;

  override async load(): Promise<void> {
    const [prices] = await Promise.all([this.pricing.prepare(this.request), super.load()]);
    this.price = this.product && priceSpanOf(this.product, prices);
  }

  getImageUrl(): string | undefined {
    return this.getImageUrls()[0];
  }

  override hasCanonicalLink(): boolean {
    return this.isIndexed() && this.request.store.isSetFlag('catalog/seo/product_canonical_tag');
  }

  override getThings(): Thing[] {
    const { product } = this;
    if (!product) return [];
    const images = this.getImageUrls();
    const brand = product.attributes.find(({ code }) => code === 'brand' || code === 'manufacturer');
    const thing = {
      '@type': 'Product',
      // The itemid of the page's microdata, so that the two describe one product.
      '@id': '#product',
      name: product.name,
      sku: product.sku,
      url: this.getUrl(),
      description: this.pageConfig.meta.get('description') || undefined,
      image: images.length ? images : undefined,
      brand: brand && { '@type': 'Brand', name: brand.text },
      offers: this.price && this.offerOf(product, this.price),
    };
    return [thing, ...super.getThings()];
  }

  protected getPath(): string {
    return this.product?.url ?? this.request.store.basePath;
  }

  private getImageUrls(): string[] {
    const all = new Set([this.product?.image(), ...(this.product?.images ?? [])]);
    return [...all].flatMap((image) => (image?.isHidden ? [] : (this.imageUrl('product_share_image', image) ?? [])));
  }

  private offerOf({ isSalable }: Product, { low, high, currency }: PriceSpan): Thing {
    return {
      ...(low === high
        ? { '@type': 'Offer', price: low }
        : { '@type': 'AggregateOffer', lowPrice: low, highPrice: high }),
      priceCurrency: currency,
      availability: `https://schema.org/${isSalable ? 'InStock' : 'OutOfStock'}`,
      url: this.getUrl(),
    };
  }
}

function priceSpanOf(product: Product, prices: PriceBook): PriceSpan | undefined {
  // With no parts left there is no price, and "0.00" would advertise it as free.
  if (product.price === undefined && !product.children.length) return undefined;
  const { min, max } = prices.range(product);
  const { code, precision } = prices.currency;
  return { low: min.final.value.toFixed(precision), high: max.final.value.toFixed(precision), currency: code };
}
