import { isAttributeCode } from 'Magento_Catalog/Model/Attribute';
import { type ProductData, skuKey } from 'Magento_Catalog/Model/Product/data';
import { refuse } from '../Cell/CellError';
import { type Codec, verbatim } from '../Cell/codecs';
import NumberReader from '../Cell/NumberReader';
import { readPairs, writeGroups, writePairs } from '../Cell/pairs';
import { readText, splitList, writeText } from '../Cell/text';
import Group from './Group';

/** Magento's sample files have these beside the axes, and its importer passes over them. */
const NOT_AXES = ['price', 'display', 'image', 'default'];

export const attributeCode = (code: string): string =>
  isAttributeCode(code)
    ? code
    : refuse(code, 'is not an attribute code', 'Use letters, digits and "_", from a letter on.');

export const variants: Codec<NonNullable<ProductData['variants']>> = {
  parse(cell, notation) {
    const skus = new Set<string>();
    const combinations = new Map<string, string>();
    let axes: string[] | undefined;
    return Group.allOf(cell, notation).map((group) => {
      const sku = group.need('sku');
      for (const key of NOT_AXES) group.take(key, verbatim);
      const values = group.rest() ?? refuse(sku, 'has no attribute to tell it by', 'Write it as sku=SHIRT-S,size=S.');
      axes ??= Object.keys(values).map(attributeCode);
      if (Object.keys(values).length !== axes.length || axes.some((axis) => !values[axis]))
        refuse(sku, `must have exactly the attributes of the first variant: ${axes.join(', ')}`);
      const combination = JSON.stringify(axes.map((axis) => values[axis]));
      const twin = combinations.get(combination);
      if (skus.has(skuKey(sku))) refuse(sku, 'is listed twice');
      if (twin) refuse(sku, `has the same ${axes.join(' and ')} as "${twin}"`);
      skus.add(skuKey(sku));
      combinations.set(combination, sku);
      return { sku, values };
    });
  },
  format: (items) => writeGroups(items.map(({ sku, values }) => ({ sku, ...values }))),
};

export const axisLabels: Codec<Record<string, string>> = {
  parse: (cell, { separator }) =>
    Object.fromEntries([...readPairs(cell, separator)].map(([code, label]) => [attributeCode(code), readText(label)])),
  format: writePairs,
};

const quantities = new NumberReader('.', true);

/** `PLATE=2,BOWL=1` */
export const groupedItems: Codec<NonNullable<ProductData['groupedItems']>> = {
  parse: (cell, { separator }) =>
    splitList(cell, separator)
      .filter((item) => item.trim())
      .map((item) => {
        const [sku = '', qty = '', ...rest] = item.split('=').map(readText);
        if (!sku || rest.length || qty.startsWith('-')) refuse(item, 'is not of the form SKU=quantity');
        return { sku, qty: quantities.read(qty || '0') };
      }),
  format: (items) => items.map(({ sku, qty }) => `${writeText(sku, /[,=]/g)}=${qty}`).join(','),
};
