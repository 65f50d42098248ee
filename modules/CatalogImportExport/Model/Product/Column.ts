import type { ProductData, ProductValues, StoreValues } from 'Magento_Catalog/Model/Product/data';
import type { Codec } from '../Cell/codecs';
import { CLEAR } from '../Cell/text';
import type ImportRow from '../ImportRow';

/** One column of the product file. `view` is given for the row of a store view. */
export interface Column {
  readonly name: string;
  /** The key of `ProductData` that it fills. */
  readonly field?: string;
  /** Called only for a cell that is not blank. */
  read(row: ImportRow, product: ProductData, view?: StoreValues): void;
  write(product: ProductData, view?: StoreValues): string;
}

/** A value that is the same in every store view. */
export function shared<Key extends keyof ProductData>(
  name: string,
  field: Key,
  codec: Codec<NonNullable<ProductData[Key]>>,
): Column {
  return {
    name,
    field,
    read: (row, product) => row.copy<ProductData, Key>(name, codec, product, field),
    write(product, view) {
      const value = view ? undefined : product[field];
      return value === undefined || value === null ? '' : codec.format(value);
    },
  };
}

/** A store view cannot be without these, so clearing one there brings back the product's own value. */
const ALWAYS_INHERITED = new Set<keyof ProductValues>([
  'name',
  'urlKey',
  'price',
  'isEnabled',
  'visibility',
  'axisLabels',
  'customOptions',
  'bundleOptions',
  'links',
  'samples',
]);

/** A value that a store view can override. */
export function scoped<Key extends keyof ProductValues>(
  name: string,
  field: Key,
  codec: Codec<NonNullable<StoreValues[Key]>>,
): Column {
  return {
    name,
    field,
    read(row, product, view) {
      if (view && row.clears(name) && !ALWAYS_INHERITED.has(field)) view[field] = null;
      else row.copy<StoreValues, Key>(name, codec, view ?? product, field);
    },
    write(product, view) {
      const values: StoreValues = view ?? product;
      const value = values[field];
      return value === undefined ? '' : value === null ? CLEAR : codec.format(value);
    },
  };
}

/** A value that Vitrine does not use, and keeps for the export. */
export function kept(name: string, codec: Codec<string>): Column {
  return {
    name,
    read(row, product, view) {
      const values: StoreValues = view ?? product;
      values.extra ??= {};
      row.copy(name, codec, values.extra, name);
    },
    write: (product, view) => (view ?? product).extra?.[name] ?? '',
  };
}
