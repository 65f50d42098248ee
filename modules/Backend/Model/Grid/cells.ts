import Currency from 'Magento_Directory/Model/Currency';
import { parseDecimal } from 'Magento_Directory/Model/decimal';
import { localDateAt } from 'Magento_Directory/Model/store-time';
import type { Field, Option, Row } from 'Vitrine_ServiceContract/Model/admin';
import type { Store } from 'vitrine';
import { textOf } from '../Form/values';
import type { Column } from '../Ui/declarations';

const momentOf = (text: string): Date => new Date(`${text.slice(0, 19).replace(' ', 'T')}Z`);

export const optionOf = ({ options, id }: Column, row: Row): Option | undefined =>
  options.find(({ value }) => value === textOf(row[id]));

/** For a spreadsheet: numbers as they are stored, and times on the store's clock. */
export function plainCell(column: Column, row: Row, { timeZone }: Store): string {
  const text = textOf(row[column.id]);
  if (column.type === 'datetime' && Number(momentOf(text))) return localDateAt(momentOf(text), timeZone);
  return optionOf(column, row)?.label ?? text;
}

/** As the store's locale writes it. */
export function shownCell(column: Column, row: Row, store: Store): string {
  const { type } = column;
  const { languageTag, timeZone } = store;
  const text = textOf(row[column.id]);
  const number = parseDecimal(text);
  const currency = column.currency && textOf(row[column.currency]);
  if (number && type === 'decimal') return Currency.of(store).formatNumber(number);
  if (number && type === 'price' && !currency) return Currency.of(store).format(number);
  if (number && type === 'price')
    return new Intl.NumberFormat(languageTag, { style: 'currency', currency }).format(text as `${number}`);
  if (type === 'date' && Number(new Date(text.slice(0, 10))))
    return new Date(text.slice(0, 10)).toLocaleDateString(languageTag, { dateStyle: 'medium', timeZone: 'UTC' });
  if (type === 'datetime' && Number(momentOf(text)))
    return momentOf(text).toLocaleString(languageTag, { dateStyle: 'medium', timeStyle: 'short', timeZone });
  return optionOf(column, row)?.label ?? text;
}

/** The field through which a column is edited in place. */
export function fieldOf({ id, label, type, options }: Column): Field {
  return { id, label, options, type: type === 'datetime' || type === 'image' ? 'text' : type };
}
