import type { Part, ProductData, StoreValues } from './data';

function reworded<T extends Part & { title?: string; price?: string }>(
  parts: readonly T[],
  overrides: readonly T[] | null | undefined,
  inner: (part: T, override: T) => Partial<T> = () => ({}),
): T[] {
  return parts.map((part) => {
    const override = overrides?.find(({ id }) => id === part.id);
    return override ? { ...part, title: override.title, price: override.price, ...inner(part, override) } : part;
  });
}

/** The product with a store view's values laid over its own. */
export function withStoreValues(product: ProductData, values: StoreValues): ProductData {
  const { attributes, axisLabels, customOptions, bundleOptions, links, samples, ...plain } = values;
  const given = Object.entries(plain).map(([key, value]) => [key, value ?? undefined]);
  return {
    ...product,
    ...Object.fromEntries(given),
    attributes: { ...product.attributes, ...attributes },
    axisLabels: { ...product.axisLabels, ...axisLabels },
    customOptions: reworded(product.customOptions ?? [], customOptions, (option, override) => ({
      values: reworded(option.values, override.values),
    })),
    bundleOptions: reworded(product.bundleOptions ?? [], bundleOptions, (option, override) => ({
      selections: reworded(option.selections, override.selections),
    })),
    links: reworded(product.links ?? [], links),
    samples: reworded(product.samples ?? [], samples),
  };
}
