import type { StoreValues } from 'Magento_Catalog/Model/Product/data';
import { withStoreValues } from 'Magento_Catalog/Model/Product/store-view';
import { refuse } from '../Cell/CellError';
import { type Codec, image, imageList, integer, list, parallelList } from '../Cell/codecs';
import { readPairs, writeValue } from '../Cell/pairs';
import { CLEAR, readText, splitList } from '../Cell/text';
import { type Column, scoped, shared } from './Column';
import { attributeCode } from './child-codecs';

function setAttribute(values: StoreValues, code: string, cell: string, isView: boolean): void {
  values.attributes ??= {};
  if (cell !== CLEAR) values.attributes[code] = readText(cell);
  else if (isView) values.attributes[code] = '';
  if (!isView && (cell === CLEAR || !values.attributes[code])) delete values.attributes[code];
}

const attributePairs: Codec<(readonly [string, string])[]> = {
  parse: (cell, { separator }) => [...readPairs(cell, separator)].map(([code, value]) => [attributeCode(code), value]),
  format: (pairs) => pairs.map(([code, value]) => `${code}=${value ? writeValue(value) : CLEAR}`).join(','),
};

/** Adds to the attributes that the product has. */
export const additionalAttributes: Column = {
  name: 'additional_attributes',
  field: 'attributes',
  read(row, product, view) {
    if (row.clears(this.name)) delete (view ?? product).attributes;
    for (const [code, value] of row.read(this.name, attributePairs) ?? [])
      if (value) setAttribute(view ?? product, code, value, view !== undefined);
  },
  write: (product, view) => attributePairs.format(Object.entries((view ?? product).attributes ?? {})),
};

/** An attribute in a column of its own. The export has it among the others. */
export const attributeColumn = (code: string): Column => ({
  name: code,
  read: (row, product, view) => setAttribute(view ?? product, code, row.raw(code), view !== undefined),
  write: () => '',
});

/** Magento writes `no_selection` for a role without an image. */
export function roleImage(name: string, field: 'image' | 'smallImage' | 'thumbnail' | 'swatchImage'): Column {
  const column = scoped(name, field, image);
  return {
    ...column,
    read(row, product, view) {
      if (row.raw(name) !== 'no_selection') column.read(row, product, view);
      else if (view) view[field] = null;
      else delete product[field];
    },
  };
}

const galleryFiles = scoped('additional_images', 'gallery', imageList);

/** An image keeps its label when it moves. */
export const gallery: Column = {
  ...galleryFiles,
  read(row, product, view) {
    const values: StoreValues = view ?? product;
    const { gallery: files, galleryLabels: labels } = values;
    galleryFiles.read(row, product, view);
    if (files && labels) values.galleryLabels = values.gallery?.map((file) => labels[files.indexOf(file)] ?? '');
  },
};

const galleryLabelList = scoped('additional_image_labels', 'galleryLabels', parallelList);

export const galleryLabels: Column = {
  ...galleryLabelList,
  read(row, product, view) {
    const values: StoreValues = view ?? product;
    galleryLabelList.read(row, product, view);
    const count = (values.gallery ?? product.gallery)?.length ?? 0;
    // Magento does not escape the commas in labels.
    if (count === 1 && (values.galleryLabels?.length ?? 0) > 1) values.galleryLabels = [readText(row.raw(this.name))];
    else if (count && values.galleryLabels?.slice(count).some(Boolean))
      row.warn(this.name, `There are more labels than the ${count} images.`, 'Write a comma within a label as &#44;');
  },
};

/** Writes a store view's titles and prices in the product's own order, since they are matched by place. */
export function parts<Key extends 'customOptions' | 'bundleOptions' | 'links' | 'samples'>(
  name: string,
  field: Key,
  codec: Codec<NonNullable<StoreValues[Key]>>,
): Column {
  const column = scoped(name, field, codec);
  return {
    ...column,
    write: (product, view) =>
      view?.[field] ? column.write(withStoreValues(product, view)) : column.write(product, view),
  };
}

export const positions: Codec<number[]> = {
  parse: (cell, notation) =>
    splitList(cell.replaceAll(';', ','), ',').map((position) =>
      position.trim() ? integer.parse(position.trim(), notation) : refuse(cell, 'has an empty position'),
    ),
  format: (values) => values.join(','),
};

/** The SKUs, and the column of positions that orders them. */
export function suggestions(kind: 'related' | 'upsell' | 'crosssell'): Column[] {
  const field = `${kind}Skus` as const;
  const order: Column = {
    name: `${kind}_position`,
    read(row, product) {
      const [skus, places] = [product[field], row.read(this.name, positions)];
      if (!skus || !places || !row.raw(`${kind}_skus`)) return;
      const ranked = skus.map((sku, index) => ({ sku, place: places[index] ?? Number.MAX_SAFE_INTEGER }));
      product[field] = ranked.sort((a, b) => a.place - b.place).map(({ sku }) => sku);
    },
    write: (product, view) => (view ? '' : positions.format(product[field]?.map((_, index) => index + 1) ?? [])),
  };
  return [shared(`${kind}_skus`, field, list), order];
}
