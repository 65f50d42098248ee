import type { Html } from 'vitrine';
import type { Decimal, LocalDate, ProductType, TierPrice, Visibility } from './Product/data';
import type {
  Bundle,
  Configurable,
  CustomOption,
  Downloadable,
  GroupedItem,
  ImageRole,
  ProductAttribute,
  ProductImage,
  Stock,
} from './Product/parts';

/** A product as one store shows it. Instances are shared between requests, so nobody may change them. */
export default interface Product {
  readonly id: number;
  readonly sku: string;
  readonly type: ProductType;
  readonly attributeSet: string;
  readonly name: string;
  readonly urlKey: string;
  readonly url: string;
  readonly description: Html;
  readonly shortDescription: Html;
  readonly metaTitle?: string;
  readonly metaKeywords?: string;
  readonly metaDescription?: string;

  /** Enabled, and on the store's website. */
  readonly isActive: boolean;
  /** Active, and with a page of its own. */
  readonly isVisible: boolean;
  readonly visibility: Visibility;
  /** Active and in stock, with the children that a purchase needs. */
  readonly isSalable: boolean;
  readonly stock: Stock;
  readonly weight?: Decimal;
  readonly newFrom?: LocalDate;
  readonly newTo?: LocalDate;

  /** Absent where the children set the price. */
  readonly price?: Decimal;
  /** For a bundle, the percentage of the price that is left to pay. */
  readonly specialPrice?: Decimal;
  readonly specialFrom?: LocalDate;
  readonly specialTo?: LocalDate;
  /** Those of the store's website, by quantity. */
  readonly tierPrices: readonly TierPrice[];
  /** As `Taxable Goods`. */
  readonly taxClass?: string;

  /** The categories that it is directly in. */
  readonly categoryIds: readonly number[];
  readonly relatedIds: readonly number[];
  readonly upsellIds: readonly number[];
  readonly crosssellIds: readonly number[];

  readonly images: readonly ProductImage[];
  /** The existing image with this role, or else the first that exists. */
  image(role?: ImageRole): ProductImage | undefined;
  /** With the store's labels. */
  readonly attributes: readonly ProductAttribute[];
  /** As imported, by code, with `|` between several values. */
  readonly attributeValues: Readonly<Record<string, string | undefined>>;

  readonly customOptions: readonly CustomOption[];
  /** The active children, sold out or not, of whichever composite type this is. */
  readonly children: readonly Product[];
  readonly configurable?: Configurable;
  readonly groupedItems?: readonly GroupedItem[];
  readonly bundle?: Bundle;
  readonly downloadable?: Downloadable;
}
