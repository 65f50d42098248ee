import { Html, inject, type Store } from 'vitrine';
import { type Attribute, describeValue, splitValues } from './Attribute';
import MediaFolder from './MediaFolder';
import type Product from './Product';
import { bundleOf, configurableOf, customOptionsOf, downloadableOf, groupedItemsOf } from './Product/composites';
import { type ProductData, skuKey } from './Product/data';
import type { ProductNode } from './Product/graph';
import { imagesOf } from './Product/images';
import type { ImageRole, ProductAttribute, ProductImage } from './Product/parts';
import { isSalable, stockOf } from './Product/stock';
import { productPath } from './url-paths';

type Attributes = ReadonlyMap<string, Attribute>;

function attributesOf(product: ProductData, known: Attributes): ProductAttribute[] {
  return Object.entries(product.attributes ?? {}).flatMap(([code, text]) => {
    const attribute = known.get(code);
    if (!attribute || !text) return [];
    const values = splitValues(text).map((value) => describeValue(attribute, value));
    const { label, isVisible } = attribute;
    return { code, label, values, text: values.map((value) => value.label).join(', '), isVisible };
  });
}

/** Turns stored values into the `Product` that pages and prices read. */
export default class ProductFactory {
  private readonly media = inject(MediaFolder);

  create(node: ProductNode, store: Store, known: Attributes): Product {
    const { media } = this;
    const { id, data, isActive } = node;
    const { type, visibility = 'both', urlKey = '' } = data;
    const children = new Map<ProductNode, Product>();
    const build = (child: ProductNode): Product => {
      const product = children.get(child) ?? this.create(child, store, known);
      children.set(child, product);
      return product;
    };
    const idsOf = (skus: string[] = []): number[] => skus.flatMap((sku) => node.linkedIds.get(skuKey(sku)) ?? []);
    // Most pages never look at the images and attributes of most children.
    let images: ProductImage[] | undefined;
    let attributes: ProductAttribute[] | undefined;

    const product: Product = {
      id,
      sku: data.sku,
      type,
      attributeSet: data.attributeSet ?? 'Default',
      name: data.name ?? '',
      urlKey,
      url: store.url('', { _direct: productPath(store, urlKey) }),
      description: new Html(data.description ?? ''),
      shortDescription: new Html(data.shortDescription ?? ''),
      metaTitle: data.metaTitle,
      metaKeywords: data.metaKeywords,
      metaDescription: data.metaDescription,
      isActive,
      isVisible: isActive && visibility !== 'none',
      visibility,
      isSalable: isSalable(node),
      stock: stockOf(data),
      weight: data.weight,
      newFrom: data.newFrom,
      newTo: data.newTo,
      price: data.price,
      specialPrice: data.specialPrice,
      specialFrom: data.specialFrom,
      specialTo: data.specialTo,
      tierPrices: (data.tierPrices ?? [])
        .filter(({ website = store.website }) => website === store.website)
        .sort((a, b) => Number(a.qty) - Number(b.qty)),
      taxClass: data.taxClass,
      categoryIds: data.categoryIds ?? [],
      relatedIds: idsOf(data.relatedSkus),
      upsellIds: idsOf(data.upsellSkus),
      crosssellIds: idsOf(data.crosssellSkus),
      get images() {
        images ??= imagesOf(data, store, media);
        return images;
      },
      image(role: ImageRole = 'image') {
        const existing = product.images.filter((image) => image.exists);
        return existing.find((image) => image.roles.includes(role)) ?? existing[0];
      },
      get attributes() {
        attributes ??= attributesOf(data, known);
        return attributes;
      },
      attributeValues: data.attributes ?? {},
      customOptions: customOptionsOf(data),
      configurable: type === 'configurable' ? configurableOf(node, known, build) : undefined,
      groupedItems: type === 'grouped' ? groupedItemsOf(node, build) : undefined,
      bundle: type === 'bundle' ? bundleOf(node, build) : undefined,
      downloadable: type === 'downloadable' ? downloadableOf(data) : undefined,
      // Last, since the lines above build them.
      children: [...children.values()],
    };
    return Object.freeze(product);
  }
}
