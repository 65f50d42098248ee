import type { Row, Submission, Values } from 'Vitrine_ServiceContract/Model/admin';
import { refuse } from 'Vitrine_ServiceContract/Model/admin-values';
import RowsEditor, { fromRows, type RowsColumn, toRows } from 'Vitrine_ServiceContract/Model/RowsEditor';
import type { Request } from 'vitrine';
import { CHOICE_OPTION_TYPES, type CustomOptionData, INPUT_OPTION_TYPES } from '../../Product/data';
import { amountIn, type Panel, type Shown } from './panel';

const FIELD = 'customOptions';

/** A negative price, which an import may have brought, stays until it is changed. */
function priceIn({ price, isPercent }: Values, former?: string) {
  return { price: former && price === former ? former : amountIn(FIELD, price, '0'), isPercent: isPercent === '1' };
}

/** What the table does not show stays as it is stored. */
function optionOf(title: string, rows: readonly Values[], former?: CustomOptionData): CustomOptionData {
  const [first = {}] = rows;
  const common = { ...former, title, isRequired: first.isRequired === '1' };
  const type = CHOICE_OPTION_TYPES.find((known) => known === first.type);
  if (!type) {
    if (rows.length > 1 || first.value)
      refuse(FIELD, '"%title" is filled in by the shopper, so it has no values.', { title });
    const input = INPUT_OPTION_TYPES.find((known) => known === first.type) ?? 'field';
    return { ...common, type: input, ...priceIn(first, former?.price), values: [] };
  }
  if (new Set(rows.map(({ value }) => value).filter(Boolean)).size < rows.length)
    refuse(FIELD, 'Each row of "%title" needs a value of its own.', { title });
  const values = rows.map((row) => {
    const before = former?.values.find((value) => value.title === row.value);
    return { ...before, title: row.value ?? '', ...priceIn(row, before?.price) };
  });
  return { ...common, type, price: '0', isPercent: false, values };
}

/** What a shopper chooses or types, as one table with a row for each value. */
export default class CustomOptions extends RowsEditor implements Panel {
  protected columns(request: Request): RowsColumn[] {
    const kinds = [
      { value: 'drop_down', label: request.translate('One, from a list') },
      { value: 'radio', label: request.translate('One') },
      { value: 'checkbox', label: request.translate('Several') },
      { value: 'multiple', label: request.translate('Several, from a list') },
      { value: 'field', label: request.translate('A line of text') },
      { value: 'area', label: request.translate('A longer text') },
      { value: 'date', label: request.translate('A date') },
    ];
    return [
      { id: 'title', label: request.translate('Title'), type: 'text' },
      { id: 'type', label: request.translate('Kind'), type: 'select', options: kinds },
      { id: 'isRequired', label: request.translate('Required'), type: 'checkbox' },
      { id: 'value', label: request.translate('Value'), type: 'text' },
      { id: 'price', label: request.translate('Surcharge'), type: 'number' },
      { id: 'isPercent', label: '%', type: 'checkbox' },
    ];
  }

  load({ product: { customOptions = [] } }: Shown): Row {
    const rows = customOptions.flatMap(({ title, type, isRequired, values, ...own }) =>
      (values.length ? values : [{ ...own, title: '' }]).map(({ title: value, price, isPercent }) => {
        return { title, type, isRequired: isRequired ? '1' : '0', value, price, isPercent: isPercent ? '1' : '0' };
      }),
    );
    return { [FIELD]: fromRows(rows) };
  }

  apply({ product }: Shown, { changes }: Submission): void {
    if (changes[FIELD] === undefined) return;
    const rows = toRows(changes[FIELD]);
    product.customOptions = [...new Set(rows.map(({ title }) => title))].map((title) => {
      const own = rows.filter((row) => row.title === title);
      const former = product.customOptions?.find((option) => option.title === title);
      return optionOf(title || refuse(FIELD, 'Each row needs a title.'), own, former);
    });
  }
}
