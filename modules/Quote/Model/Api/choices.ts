// Magento's `product_option`, to and from the fields of the product form.

import type Product from 'Magento_Catalog/Model/Product';
import { decimal } from 'Magento_Directory/Model/decimal';
import type { ChosenOptions } from '../../Api/Data/cart';
import type { Choices } from '../ChoiceForm';
import { isChoice } from '../custom-options';

export function readChoices(product: Product, given: ChosenOptions): Choices {
  const choices: Record<string, string[]> = {};
  for (const { option_id, option_value } of given.configurable_item_options ?? [])
    choices[`super_attribute[${option_id}]`] = [String(option_value)];
  for (const { option_id, option_value } of given.custom_options ?? []) {
    const holdsIds = product.customOptions.some((option) => option.id === option_id && isChoice(option));
    choices[`options[${option_id}]`] = holdsIds ? option_value.split(',') : [option_value];
  }
  for (const { option_id, option_qty, option_selections = [] } of given.bundle_options ?? []) {
    choices[`bundle_option[${option_id}]`] = option_selections.map(String);
    // Four places read the same in every locale.
    if (option_qty) choices[`bundle_option_qty[${option_id}]`] = [decimal(option_qty).toFixed(4)];
  }
  if (given.downloadable_option) choices.links = given.downloadable_option.downloadable_links?.map(String) ?? [];
  return choices;
}

export function presentChoices(choices: Choices) {
  if (!Object.keys(choices).length) return undefined;
  const each = <T>(field: string, present: (id: string, values: readonly string[]) => T): T[] | undefined => {
    const own = Object.entries(choices).filter(([name]) => name.startsWith(`${field}[`));
    return own.length ? own.map(([name, values]) => present(name.slice(field.length + 1, -1), values)) : undefined;
  };
  return {
    extension_attributes: {
      configurable_item_options: each('super_attribute', (option_id, [id]) => ({
        option_id,
        option_value: Number(id),
      })),
      custom_options: each('options', (option_id, values) => ({ option_id, option_value: values.join(',') })),
      bundle_options: each('bundle_option', (id, values) => ({
        option_id: Number(id),
        option_qty: Number(choices[`bundle_option_qty[${id}]`]?.[0]) || undefined,
        option_selections: values.map(Number),
      })),
      downloadable_option: choices.links && { downloadable_links: choices.links.map(Number) },
    },
  };
}
