// The parts of a `Product`.

import type { Attribute, AttributeOption, AttributeValue } from '../Attribute';
import type Product from '../Product';
import type {
  BundleOptionData,
  BundleSelectionData,
  CustomOptionData,
  CustomOptionValueData,
  Decimal,
  DownloadData,
} from './data';

type Saved<Data, Replaced extends keyof Data = never> = Readonly<Omit<Data, 'id' | 'extra' | Replaced>> & {
  readonly id: number;
};

export type CustomOptionValue = Saved<CustomOptionValueData>;
export type CustomOption = Saved<CustomOptionData, 'values'> & { readonly values: readonly CustomOptionValue[] };
export type Download = Saved<DownloadData>;
export type BundleSelection = Saved<BundleSelectionData> & { readonly product: Product };
export type BundleOption = Saved<BundleOptionData, 'selections'> & { readonly selections: readonly BundleSelection[] };

export type ImageRole = 'image' | 'small_image' | 'thumbnail' | 'swatch_image';

export interface ProductImage {
  /** Below pub/media, as `catalog/product/m/b/bag.jpg`. */
  readonly path: string;
  readonly url: string;
  /** The product's name, if the image has no label. */
  readonly label: string;
  readonly roles: readonly ImageRole[];
  /** Left out of the product page's gallery. */
  readonly isHidden: boolean;
  /** Show a placeholder if not. */
  readonly exists: boolean;
}

export interface Stock {
  readonly isInStock: boolean;
  /** How many can be sold; absent if there is no limit. */
  readonly availableQty?: Decimal;
  readonly isQtyDecimal: boolean;
  readonly minCartQty?: Decimal;
  readonly maxCartQty?: Decimal;
  /** Quantities must be multiples of it. */
  readonly qtyIncrement?: Decimal;
}

export interface ProductAttribute {
  readonly code: string;
  readonly label: string;
  readonly values: readonly AttributeValue[];
  /** The labels of the values, joined by commas. */
  readonly text: string;
  /** Whether the product page lists it. */
  readonly isVisible: boolean;
}

/** An attribute in which variants differ, with only the options that they use. */
export interface Axis extends Pick<Attribute, 'id' | 'code' | 'label'> {
  readonly options: readonly AttributeOption[];
}

export interface Variant {
  readonly product: Product;
  /** Option id by axis id, as the `super_attribute` form field has them. */
  readonly optionIds: Readonly<Record<number, number>>;
}

export interface Configurable {
  readonly axes: readonly Axis[];
  readonly variants: readonly Variant[];
}

export interface GroupedItem {
  readonly product: Product;
  readonly defaultQty: Decimal;
}

export interface Bundle {
  readonly priceType: 'fixed' | 'dynamic';
  readonly skuType: 'fixed' | 'dynamic';
  readonly weightType: 'fixed' | 'dynamic';
  readonly priceView: 'range' | 'lowest';
  readonly shipment: 'together' | 'separately';
  readonly options: readonly BundleOption[];
}

export interface Downloadable {
  readonly linksTitle?: string;
  readonly samplesTitle?: string;
  /** Whether the shopper picks links, and pays their prices on top. */
  readonly areLinksSoldSeparately: boolean;
  readonly links: readonly Download[];
  readonly samples: readonly Download[];
}
