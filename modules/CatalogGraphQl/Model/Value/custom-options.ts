import type Product from 'Magento_Catalog/Model/Product';
import { CHOICE_OPTION_TYPES, type CustomOptionData, type OptionPriceData } from 'Magento_Catalog/Model/Product/data';
import { toUid } from 'Magento_GraphQl/Model/values';

const KINDS: Readonly<Record<CustomOptionData['type'], string>> = {
  drop_down: 'DropDown',
  radio: 'Radio',
  checkbox: 'Checkbox',
  multiple: 'Multiple',
  field: 'Field',
  area: 'Area',
  file: 'File',
  date: 'Date',
  date_time: 'Date',
  time: 'Date',
};

const priceFields = ({ price, isPercent, sku }: OptionPriceData) => ({
  sku,
  price,
  price_type: isPercent ? 'PERCENT' : 'FIXED',
});

export function optionValues({ customOptions }: Product) {
  if (!customOptions.length) return null;
  return customOptions.map((option, index) => {
    const uid = toUid('custom-option', option.id);
    const choices = option.values.map((value, at) => ({
      uid: toUid('custom-option', option.id, value.id),
      title: value.title,
      sort_order: at + 1,
      ...priceFields(value),
    }));
    const isChoice = CHOICE_OPTION_TYPES.some((type) => type === option.type);
    return {
      __typename: `Customizable${KINDS[option.type]}Option`,
      uid,
      title: option.title,
      required: option.isRequired,
      sort_order: index + 1,
      value: isChoice ? choices : { uid, max_characters: option.maxCharacters, ...priceFields(option) },
    };
  });
}
