import type Product from 'Magento_Catalog/Model/Product';
import type { OptionPriceData } from 'Magento_Catalog/Model/Product/data';
import type { CustomOption } from 'Magento_Catalog/Model/Product/parts';
import { isLocalDate } from 'Magento_Directory/Model/store-time';
import type { Store } from 'vitrine';
import CartError from './CartError';
import type { ItemOption } from './CartType';
import type ChoiceForm from './ChoiceForm';

const MAX_TEXT_LENGTH = 2000;

/** For each kind of date: what a browser sends, what makes it a full date, and how it is shown. */
const DATE_KINDS: Readonly<
  Record<
    string,
    { pattern: RegExp; example: string; complete(text: string): string; style: Intl.DateTimeFormatOptions }
  >
> = {
  date: {
    pattern: /^\d{4}-\d\d-\d\d$/,
    example: '2030-12-24',
    complete: (text) => `${text}T00:00`,
    style: { dateStyle: 'medium' },
  },
  date_time: {
    pattern: /^\d{4}-\d\d-\d\dT\d\d:\d\d$/,
    example: '2030-12-24T17:30',
    complete: (text) => text,
    style: { dateStyle: 'medium', timeStyle: 'short' },
  },
  time: {
    pattern: /^\d\d:\d\d$/,
    example: '17:30',
    complete: (text) => `2000-01-01T${text}`,
    style: { timeStyle: 'short' },
  },
};

export const maxLengthOf = ({ maxCharacters }: CustomOption): number =>
  Math.min(maxCharacters || MAX_TEXT_LENGTH, MAX_TEXT_LENGTH);

export const isChoice = ({ type }: CustomOption): boolean =>
  ['drop_down', 'radio', 'checkbox', 'multiple'].includes(type);

/** The text as the cart shows it. */
function readInput(option: CustomOption, text: string, store: Store): string {
  const { title } = option;
  if ([...text].length > maxLengthOf(option))
    throw new CartError('“%1” may have at most %2 characters.', title, String(maxLengthOf(option)));
  const kind = DATE_KINDS[option.type];
  if (!kind) return text;
  if (!kind.pattern.test(text) || !isLocalDate(kind.complete(text)))
    throw new CartError('Please enter “%1” in the form %2.', title, kind.example);
  return new Date(`${kind.complete(text)}Z`).toLocaleString(store.languageTag, { ...kind.style, timeZone: 'UTC' });
}

/** The chosen custom options of a product, as they are shown and as they are priced. */
export function readCustomOptions(product: Product, form: ChoiceForm, store: Store) {
  const options: ItemOption[] = [];
  const prices: OptionPriceData[] = [];
  for (const option of product.customOptions) {
    const { type, isRequired } = option;
    const title = form.translate(option.title);
    const field = `options[${option.id}]`;
    if (isChoice(option)) {
      const isMultiple = type === 'checkbox' || type === 'multiple';
      const picked = form.pick(field, option.values, { title, isRequired, isMultiple });
      if (picked.length) options.push({ label: title, values: picked.map((value) => form.translate(value.title)) });
      prices.push(...picked);
      continue;
    }
    const text = form.values(field)[0]?.replace(/\r\n?/g, '\n').normalize();
    if (type === 'file' && (isRequired || text))
      throw new CartError('“%1” needs a file, and this shop does not take uploads.', title);
    if (!text && isRequired) throw new CartError('Please fill in “%1”.', title);
    if (!text) continue;
    options.push({ label: title, values: [readInput({ ...option, title }, text, store)] });
    prices.push(option);
    form.accept(field, [text]);
  }
  return { options, prices };
}
