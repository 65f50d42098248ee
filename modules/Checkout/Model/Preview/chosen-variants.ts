import type Product from 'Magento_Catalog/Model/Product';
import type { Choices } from 'Magento_Quote/Model/ChoiceForm';

export interface ChosenVariants {
  /** Those that fit what is chosen so far. Sold-out ones count only if no other does. */
  readonly candidates: readonly Product[];
  /** Once every axis has a value. */
  readonly variant?: Product;
  /** Whether the shopper has chosen on an axis that offers a choice, or has nothing left to choose. */
  readonly isNarrowed: boolean;
}

/** `Magento_ConfigurableProduct/js/variants` does the same in the browser. */
export function chosenVariants({ configurable }: Product, choices: Choices): ChosenVariants {
  const { axes = [], variants = [] } = configurable ?? {};
  const chosen = axes.flatMap(({ id, options }) => {
    const wanted = choices[`super_attribute[${id}]`]?.[0];
    const option = options.find((candidate) => String(candidate.id) === wanted || options.length === 1);
    return option ? { axisId: id, optionId: option.id, isChoice: options.length > 1 } : [];
  });
  const fitting = variants
    .filter(({ optionIds }) => chosen.every(({ axisId, optionId }) => optionIds[axisId] === optionId))
    .map(({ product }) => product);
  const salable = fitting.filter(({ isSalable }) => isSalable);
  const candidates = salable.length ? salable : fitting;
  const isComplete = chosen.length === axes.length;
  return {
    candidates,
    variant: isComplete ? candidates[0] : undefined,
    isNarrowed: isComplete || chosen.some(({ isChoice }) => isChoice),
  };
}

/** The first item, if all have the same key. */
export function ifAlike<T>(items: readonly T[], keyOf: (item: T) => unknown): T | undefined {
  return new Set(items.map(keyOf)).size === 1 ? items[0] : undefined;
}
