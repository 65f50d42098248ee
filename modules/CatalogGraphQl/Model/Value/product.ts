import type Product from 'Magento_Catalog/Model/Product';
import type { ImageRole, ProductImage } from 'Magento_Catalog/Model/Product/parts';
import { isInPeriod } from 'Magento_Directory/Model/store-time';
import { absoluteUrl, toUid } from 'Magento_GraphQl/Model/values';
import type { Request } from 'vitrine';
import { bundleFields, configurableFields, downloadableFields, groupedFields } from './composites';
import { optionValues } from './custom-options';

/** What the resolvers of a product's fields get as `value`. */
export interface ProductValue {
  readonly model: Product;
  /** The configurable product, for a variant. */
  readonly parent?: Product;
}

const dateTime = (date?: string): string | undefined => date && date + ' 00:00:00'.slice(date.length - 10);

function imageValue(request: Request, product: Product, image: ProductImage | undefined) {
  if (!image) return null;
  const position = product.images.indexOf(image) + 1;
  return {
    __typename: 'ProductImage',
    url: absoluteUrl(request, image.url),
    label: image.label,
    position,
    disabled: image.isHidden,
  };
}

/** A `ProductInterface`. Fields that are functions are worked out only if they are asked for. */
export function productValue(
  request: Request,
  product: Product,
  parent?: Product,
): ProductValue & Record<string, unknown> {
  const { store } = request;
  const child = (model: Product) => productValue(request, model, product.configurable && product);
  const image = (role: ImageRole) => () => imageValue(request, product, product.image(role));
  const suffix = store.config('catalog/seo/product_url_suffix') ?? '';
  return {
    __typename: `${product.type.replace(/^./, (letter) => letter.toUpperCase())}Product`,
    model: product,
    parent,
    id: product.id,
    uid: toUid(product.id),
    sku: product.sku,
    name: product.name,
    type: 'PRODUCT',
    relative_url: product.isVisible ? product.urlKey + suffix : null,
    redirect_code: 0,
    url_key: product.urlKey,
    url_suffix: suffix,
    description: () => ({ html: String(product.description) }),
    short_description: () => ({ html: String(product.shortDescription) }),
    meta_title: product.metaTitle,
    meta_keyword: product.metaKeywords,
    meta_description: product.metaDescription,
    new_from_date: dateTime(product.newFrom),
    new_to_date: dateTime(product.newTo),
    weight: product.weight,
    stock_status: product.isSalable ? 'IN_STOCK' : 'OUT_OF_STOCK',
    rating_summary: 0,
    review_count: 0,
    image: image('image'),
    small_image: image('small_image'),
    thumbnail: image('thumbnail'),
    media_gallery: () =>
      product.images.filter(({ exists }) => exists).map((each) => imageValue(request, product, each)),
    special_price: () => (isInPeriod(request, product.specialFrom, product.specialTo) ? product.specialPrice : null),
    special_to_date: dateTime(product.specialTo),
    options: () => optionValues(product),
    ...(product.configurable && configurableFields(request, product.id, product.configurable, child)),
    ...(product.groupedItems && groupedFields(product.groupedItems, child)),
    ...(product.bundle && bundleFields(product.bundle, child)),
    ...(product.downloadable && downloadableFields(product.downloadable)),
  };
}
