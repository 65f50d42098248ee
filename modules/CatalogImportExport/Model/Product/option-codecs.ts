import {
  BUNDLE_OPTION_TYPES,
  type BundleOptionData,
  CHOICE_OPTION_TYPES,
  type CustomOptionData,
  type DownloadData,
  INPUT_OPTION_TYPES,
  type OptionPriceData,
} from 'Magento_Catalog/Model/Product/data';
import { refuse } from '../Cell/CellError';
import { amount, type Codec, choice, decimal, flag, integer, oneOf, text } from '../Cell/codecs';
import { type Entries, writeGroups } from '../Cell/pairs';
import { readText } from '../Cell/text';
import Group from './Group';

const percentage = choice([false, 'fixed', '0'], [true, 'percent', '1']);
const optionType = oneOf([...CHOICE_OPTION_TYPES, ...INPUT_OPTION_TYPES]);
const bundleOptionType = oneOf(BUNDLE_OPTION_TYPES);

const webAddress: Codec<string> = {
  ...text,
  parse: (cell) => (/^https?:\/\//i.test(cell) ? readText(cell) : refuse(cell, 'is not an http or https address')),
};

const isChoice = (type: string): boolean => CHOICE_OPTION_TYPES.some((known) => known === type);

/** The option that an entry belongs to: each entry repeats its option's name and type. */
function joined<T extends { title: string; type: string }>(options: T[], option: T): T {
  const known = options.find(({ title, type }) => title === option.title && type === option.type);
  if (!known) options.push(option);
  return known ?? option;
}

const priceEntries = ({ price, isPercent, sku }: OptionPriceData) => ({
  price,
  price_type: percentage.format(isPercent),
  sku,
});

export const customOptions: Codec<CustomOptionData[]> = {
  parse(cell, notation) {
    const options: CustomOptionData[] = [];
    for (const group of Group.allOf(cell, notation)) {
      const title = group.need('name');
      const type = optionType.parse(group.need('type'), notation);
      const option = { title, type, isRequired: group.take('required', flag) ?? false, values: [] };
      const maxCharacters = group.take('max_characters', integer) || undefined;
      const price = {
        price: group.take('price', decimal) ?? '0',
        isPercent: group.take('price_type', percentage) ?? false,
        sku: group.take('sku', text),
      };
      if (isChoice(type)) {
        const value = { title: group.need('option_title'), ...price, extra: group.rest() };
        joined(options, { ...option, price: '0', isPercent: false }).values.push(value);
      } else options.push({ ...option, ...price, maxCharacters, extra: group.rest() });
    }
    return options;
  },
  format: (options) =>
    writeGroups(
      options.flatMap(({ title: name, type, isRequired: required, ...option }): Entries[] =>
        isChoice(type)
          ? option.values.map((value) => ({
              name,
              type,
              required,
              ...priceEntries(value),
              ...value.extra,
              option_title: value.title,
            }))
          : [{ name, type, required, ...priceEntries(option), ...option.extra, max_characters: option.maxCharacters }],
      ),
    ),
};

export const bundleOptions: Codec<BundleOptionData[]> = {
  parse(cell, notation) {
    const options: BundleOptionData[] = [];
    for (const group of Group.allOf(cell, notation)) {
      const title = group.need('name');
      const type = group.take('type', bundleOptionType) ?? 'select';
      const option = joined(options, {
        title,
        type,
        isRequired: group.take('required', flag) ?? false,
        selections: [],
      });
      option.selections.push({
        sku: group.need('sku'),
        price: group.take('price', decimal) ?? '0',
        isPercent: group.take('price_type', percentage) ?? false,
        isDefault: group.take('default', flag) ?? false,
        qty: group.take('default_qty', amount) ?? '1',
        canChangeQty: group.take('can_change_qty', flag) ?? false,
        extra: group.rest(),
      });
    }
    return options;
  },
  format: (options) =>
    writeGroups(
      options.flatMap(({ title: name, type, isRequired: required, selections }) =>
        selections.map((selection) => ({
          name,
          type,
          required,
          ...priceEntries(selection),
          default: selection.isDefault,
          default_qty: selection.qty,
          can_change_qty: selection.canChangeQty,
          ...selection.extra,
        })),
      ),
    ),
};

/** Magento exports `link_url=`, and documents `url=`. */
export function downloads(prefix: 'link' | 'sample'): Codec<DownloadData[]> {
  const [urlKey, fileKey] = [`${prefix}_url`, `${prefix}_file`];
  return {
    parse: (cell, notation) =>
      Group.allOf(cell, notation).map((group) => ({
        title: group.need('title'),
        price: group.take('price', amount) ?? '0',
        url: group.take(urlKey, webAddress) ?? group.take('url', webAddress),
        file: group.take(fileKey, text) ?? group.take('file', text),
        extra: group.rest(),
      })),
    format: (items) =>
      writeGroups(
        items.map(({ title, price, url, file, extra }) => ({
          title,
          price: prefix === 'link' ? price : undefined,
          [urlKey]: url,
          [fileKey]: file,
          ...extra,
        })),
      ),
  };
}
