import { isDeepStrictEqual } from 'node:util';
import { type ProductInput, type ProductOutput, productInput } from '../../Api/Data/product';

function differing<T extends object>(given: T | undefined, present: T | undefined): T {
  const entries = Object.entries(given ?? {});
  return Object.fromEntries(
    entries.filter(([key, value]) => !isDeepStrictEqual(value, present?.[key as keyof T])),
  ) as T;
}

/**
 * The input without what the product has already. Clients send back whole products, and what they did not touch must
 * stay as it is stored: neither reworded by the trip, nor copied into a store view.
 */
export function changesIn(input: ProductInput, current: ProductOutput | undefined): ProductInput {
  const present = productInput.safeParse(JSON.parse(JSON.stringify(current ?? null))).data;
  const [extensions, presentExtensions] = [input.extension_attributes, present?.extension_attributes];
  return {
    ...differing(input, present),
    extension_attributes: {
      ...differing(extensions, presentExtensions),
      stock_item: differing(extensions?.stock_item, presentExtensions?.stock_item),
    },
    custom_attributes: input.custom_attributes?.filter(
      (attribute) => !present?.custom_attributes?.some((other) => isDeepStrictEqual(attribute, other)),
    ),
  };
}
