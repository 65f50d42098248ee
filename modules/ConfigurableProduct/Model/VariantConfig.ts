import type { Offer } from 'Magento_Catalog/Model/Pricing/types';
import type Product from 'Magento_Catalog/Model/Product';
import { type GalleryEntry, galleryEntry, galleryOf } from 'Magento_Catalog/Model/Product/gallery';
import type { ProductImage } from 'Magento_Catalog/Model/Product/parts';
import type PriceRenderer from 'Magento_Catalog/Pricing/Render/PriceRenderer';
import { hasLivePrice } from 'Magento_Checkout/Model/Preview/ChosenOffer';
import { Images, inject, type Store } from 'vitrine';

/** Stands for the product itself among its variants' ids. */
const WHOLE = 0;

/** Most variants look alike, so each value is listed once and referred to by its position. */
class Pool<T> {
  readonly values: T[] = [];
  private readonly positions = new Map<string, number>();

  positionOf(key: string, make: () => T): number {
    const position = this.positions.get(key) ?? this.values.push(make()) - 1;
    this.positions.set(key, position);
    return position;
  }
}

const amountsOf = ({ regular, final }: Offer) => ({
  oldPrice: { amount: regular.value.toNumber() },
  basePrice: { amount: final.exclTax.toNumber() },
  finalPrice: { amount: final.value.toNumber() },
});

/** What scripts need to follow the choice of a variant: Magento's `jsonConfig`, and how each variant looks. */
export default class VariantConfig {
  private readonly images = inject(Images);

  /** `zone` is `item_view` for the product's page, or `item_list` for its card. */
  of(product: Product, renderer: PriceRenderer, zone: string): Record<string, unknown> {
    const { prices } = renderer;
    const { axes = [], variants = [] } = product.configurable ?? {};
    const offers = variants.map((variant) => prices.offer(variant.product, 1, product));
    const byId = <T>(values: readonly T[]) =>
      Object.fromEntries(values.map((value, at) => [offers[at]?.product.id, value]));
    const attributes = axes.map(({ id, code, label, options }, position) => ({
      id: String(id),
      code,
      label,
      position,
      options: options.map((option) => ({
        id: String(option.id),
        label: option.label,
        products: variants
          .filter(({ optionIds, product: child }) => optionIds[id] === option.id && child.isSalable)
          .map(({ product: child }) => String(child.id)),
      })),
    }));
    return {
      productId: String(product.id),
      attributes: Object.fromEntries(attributes.map((attribute) => [attribute.id, attribute])),
      index: byId(variants.map(({ optionIds }) => optionIds)),
      sku: { [WHOLE]: product.sku, ...byId(variants.map((variant) => variant.product.sku)) },
      optionPrices: byId(offers.map(amountsOf)),
      prices: amountsOf(prices.range(product).min),
      priceFormat: prices.currency.browserFormat,
      isSalable: product.isSalable,
      ...(zone === 'item_view' && hasLivePrice(product) ? {} : this.priceViews(product, offers, renderer, zone)),
      ...this.pictures(product, prices.context.store, zone),
    };
  }

  private priceViews(product: Product, offers: readonly Offer[], renderer: PriceRenderer, zone: string) {
    const pool = new Pool<string>();
    const viewOf = (offer?: Offer): number => {
      const key =
        offer && `${offer.final.inclTax} ${offer.final.exclTax} ${renderer.prices.reduction(offer)?.from.value}`;
      return pool.positionOf(
        key ?? '',
        () => renderer.render('final_price', product, offer ? { zone, offer } : { zone }).markup,
      );
    };
    const entries = [[WHOLE, viewOf()], ...offers.map((offer) => [offer.product.id, viewOf(offer)])];
    return { priceViews: pool.values, priceViewOf: Object.fromEntries(entries) };
  }

  private pictures(product: Product, store: Store, zone: string) {
    const pool = new Pool<GalleryEntry>();
    const card = this.images.size(store, 'category_page_grid');
    const entryOf = (image: ProductImage): GalleryEntry =>
      zone === 'item_view'
        ? galleryEntry(image, this.images, store)
        : { img: card.of(image)?.src, srcset: card.of(image)?.srcset, caption: image.label };
    const listOf = (variant?: Product): number[] => {
      const shown =
        zone === 'item_view'
          ? galleryOf(product, variant)
          : [variant?.image('small_image') ?? product.image('small_image')];
      return shown.flatMap((image) => (image ? pool.positionOf(image.path, () => entryOf(image)) : []));
    };
    const entries = [[WHOLE, listOf()], ...product.children.map((variant) => [variant.id, listOf(variant)])];
    return { pictures: pool.values, picturesOf: Object.fromEntries(entries) };
  }
}
