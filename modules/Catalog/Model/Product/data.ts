// Products as they are stored and written. Pages read `Product` instead.

/** An exact number with a point and no spare zeros, as `12.5`. */
export type Decimal = string;
/** `2026-03-01` or `2026-03-01 17:00:00`, on the clock of whichever store shows it. */
export type LocalDate = string;
/** Values that Vitrine does not use, kept for the export. */
export type Extra = Record<string, string>;

export const PRODUCT_TYPES = ['simple', 'virtual', 'downloadable', 'configurable', 'grouped', 'bundle'] as const;
export type ProductType = (typeof PRODUCT_TYPES)[number];
export type Visibility = 'none' | 'catalog' | 'search' | 'both';

/** Saving gives a part an id, which is unique within its product and lasts as long as the part keeps its title or SKU. */
export interface Part {
  id?: number;
  extra?: Extra;
}

export interface OptionPriceData {
  price: Decimal;
  isPercent: boolean;
  sku?: string;
}

export interface CustomOptionValueData extends Part, OptionPriceData {
  title: string;
}

export const CHOICE_OPTION_TYPES = ['drop_down', 'radio', 'checkbox', 'multiple'] as const;
export const INPUT_OPTION_TYPES = ['field', 'area', 'file', 'date', 'date_time', 'time'] as const;

/** A choice has values with prices; an input has a price of its own. */
export interface CustomOptionData extends Part, OptionPriceData {
  title: string;
  type: (typeof CHOICE_OPTION_TYPES)[number] | (typeof INPUT_OPTION_TYPES)[number];
  isRequired: boolean;
  maxCharacters?: number;
  values: CustomOptionValueData[];
}

export interface BundleSelectionData extends Part {
  sku: string;
  /** Counts only in a bundle with a fixed price. */
  price: Decimal;
  isPercent: boolean;
  isDefault: boolean;
  qty: Decimal;
  canChangeQty: boolean;
}

export const BUNDLE_OPTION_TYPES = ['select', 'radio', 'checkbox', 'multi'] as const;

export interface BundleOptionData extends Part {
  title: string;
  type: (typeof BUNDLE_OPTION_TYPES)[number];
  isRequired: boolean;
  selections: BundleSelectionData[];
}

/** A link or a sample. */
export interface DownloadData extends Part {
  title: string;
  price: Decimal;
  url?: string;
  file?: string;
}

export interface TierPrice {
  /** Every website, if absent. */
  readonly website?: string;
  /** As `Wholesale` or `NOT LOGGED IN`. Every group, if absent. */
  readonly customerGroup?: string;
  readonly qty: Decimal;
  /** The price of one, or the percentage taken off. */
  readonly value: Decimal;
  readonly isPercent: boolean;
}

/** What a store view can override. Image paths are below pub/media/catalog/product, as `/m/b/bag.jpg`. */
export interface ProductValues {
  name?: string;
  urlKey?: string;
  description?: string;
  shortDescription?: string;
  metaTitle?: string;
  metaKeywords?: string;
  metaDescription?: string;
  isEnabled?: boolean;
  visibility?: Visibility;
  taxClass?: string;
  price?: Decimal;
  specialPrice?: Decimal;
  specialFrom?: LocalDate;
  specialTo?: LocalDate;
  newFrom?: LocalDate;
  newTo?: LocalDate;
  weight?: Decimal;
  image?: string;
  imageLabel?: string;
  smallImage?: string;
  smallImageLabel?: string;
  thumbnail?: string;
  thumbnailLabel?: string;
  swatchImage?: string;
  swatchImageLabel?: string;
  gallery?: string[];
  galleryLabels?: string[];
  hiddenImages?: string[];
  /** By code, with `|` between several values. A store view overrides them one by one. */
  attributes?: Record<string, string>;
  axisLabels?: Record<string, string>;
  /** Of these four, a store view overrides only titles and prices. */
  customOptions?: CustomOptionData[];
  bundleOptions?: BundleOptionData[];
  links?: DownloadData[];
  samples?: DownloadData[];
  extra?: Extra;
}

/** `null` means that the store view has no value, though the product has one. */
export type StoreValues = { [Key in keyof ProductValues]?: ProductValues[Key] | null };

export interface ProductData extends ProductValues {
  id?: number;
  sku: string;
  type: ProductType;
  attributeSet?: string;
  websites?: string[];
  categoryIds?: number[];
  /** The product's place in each of `categoryIds`; 0 where none is given. */
  categoryPositions?: number[];
  qty?: Decimal;
  isInStock?: boolean;
  managesStock?: boolean;
  outOfStockQty?: Decimal;
  /** Magento's 0 (no), 1 (yes) or 2 (yes, and tell the customer). */
  backorders?: number;
  isQtyDecimal?: boolean;
  minCartQty?: Decimal;
  maxCartQty?: Decimal;
  /** Set on saving, from `enable_qty_increments` and `qty_increments` in `extra`. */
  qtyIncrement?: Decimal;
  tierPrices?: TierPrice[];
  relatedSkus?: string[];
  upsellSkus?: string[];
  crosssellSkus?: string[];
  /** `values` names the axes, and stands in where the child lacks such an attribute. */
  variants?: { sku: string; values: Record<string, string> }[];
  groupedItems?: { sku: string; qty: Decimal }[];
  bundlePriceType?: 'fixed' | 'dynamic';
  bundleSkuType?: 'fixed' | 'dynamic';
  bundleWeightType?: 'fixed' | 'dynamic';
  bundlePriceView?: 'range' | 'lowest';
  bundleShipment?: 'together' | 'separately';
  /** The highest id that a part ever had, so that none is used twice. */
  lastPartId?: number;
  /** By store code. */
  stores?: Record<string, StoreValues>;
}

/** SKUs are compared without regard to case. */
export const skuKey = (sku: string): string => sku.toLowerCase();

export const isComposite = (type: string): boolean =>
  type === 'configurable' || type === 'grouped' || type === 'bundle';

export function childSkus(product: ProductData): string[] {
  if (product.type === 'configurable') return product.variants?.map(({ sku }) => sku) ?? [];
  if (product.type === 'grouped') return product.groupedItems?.map(({ sku }) => sku) ?? [];
  if (product.type !== 'bundle') return [];
  return product.bundleOptions?.flatMap(({ selections }) => selections.map(({ sku }) => sku)) ?? [];
}

export const suggestedSkus = ({ relatedSkus = [], upsellSkus = [], crosssellSkus = [] }: ProductData): string[] => [
  ...relatedSkus,
  ...upsellSkus,
  ...crosssellSkus,
];
