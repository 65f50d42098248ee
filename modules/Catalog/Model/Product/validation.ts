import type { Problem } from '../InvalidValueError';
import { childSkus, isComposite, PRODUCT_TYPES, type ProductData, skuKey } from './data';
import { imageFiles } from './images';

const MAX_SKU_LENGTH = 64;
const MAX_NAME_LENGTH = 255;
const AMOUNTS = ['price', 'specialPrice', 'weight'] as const;

/** Whether `file`, as `/m/b/bag.jpg`, stays within the folder that it is put below. */
export const isMediaPath = (file: string): boolean => /^(\/(?!\.)[^/\\\p{Cc}]+)+$/u.test(file);

/** Why the product cannot be saved. */
export function problemsOf(product: ProductData): Problem[] {
  const { sku, type } = product;
  const problems: Problem[] = [];
  const refuse = (field: string, message: string): void => {
    problems.push({ subjects: [sku], field, message });
  };
  if (!sku || sku.length > MAX_SKU_LENGTH || /\p{Cc}/u.test(sku))
    refuse('sku', `A SKU is one line of 1 to ${MAX_SKU_LENGTH} characters.`);
  if (!PRODUCT_TYPES.includes(type)) refuse('type', `"${type}" is not a product type.`);
  if (!product.name) refuse('name', `"${sku}" has no name.`);
  const needsPrice = !isComposite(type) || (type === 'bundle' && product.bundlePriceType === 'fixed');
  if (needsPrice && product.price === undefined) refuse('price', `"${sku}" has no price.`);

  for (const values of [product, ...Object.values(product.stores ?? {})]) {
    if ((values.name?.length ?? 0) > MAX_NAME_LENGTH)
      refuse('name', `A name has at most ${MAX_NAME_LENGTH} characters.`);
    for (const field of AMOUNTS)
      if (!/^\d+(\.\d+)?$/.test(values[field] ?? '0'))
        refuse(field, `"${values[field]}" is not an amount of 0 or more.`);
    for (const file of imageFiles(values).filter((path) => !isMediaPath(path)))
      refuse('image', `"${file}" is not a path within the media folder.`);
  }
  if (childSkus(product).some((child) => skuKey(child) === skuKey(sku))) refuse('sku', `"${sku}" contains itself.`);
  return problems;
}
