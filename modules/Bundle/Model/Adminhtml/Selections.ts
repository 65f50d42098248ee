import LinkedProducts from 'Magento_Catalog/Model/Adminhtml/Product/LinkedProducts';
import { amountIn, type Panel, type Shown } from 'Magento_Catalog/Model/Adminhtml/Product/panel';
import { BUNDLE_OPTION_TYPES, type BundleOptionData, skuKey } from 'Magento_Catalog/Model/Product/data';
import type { Row, Submission, Values } from 'Vitrine_ServiceContract/Model/admin';
import { refuse } from 'Vitrine_ServiceContract/Model/admin-values';
import RowsEditor, { fromRows, type RowsColumn, toRows } from 'Vitrine_ServiceContract/Model/RowsEditor';
import { inject, type Request } from 'vitrine';

const FIELD = 'bundleOptions';

const digit = (flag: boolean): string => (flag ? '1' : '0');

/** A bundle's options as one table, with a row for each product that can be chosen. */
export default class Selections extends RowsEditor implements Panel {
  private readonly linked = inject(LinkedProducts);

  protected columns(request: Request): RowsColumn[] {
    const kinds = [
      { value: 'select', label: request.translate('One, from a list') },
      { value: 'radio', label: request.translate('One') },
      { value: 'checkbox', label: request.translate('Several') },
      { value: 'multi', label: request.translate('Several, from a list') },
    ];
    return [
      { id: 'title', label: request.translate('Title'), type: 'text' },
      { id: 'type', label: request.translate('Kind'), type: 'select', options: kinds },
      { id: 'isRequired', label: request.translate('Required'), type: 'checkbox' },
      { id: 'sku', label: request.translate('SKU'), type: 'text' },
      { id: 'qty', label: request.translate('Quantity'), type: 'number' },
      { id: 'price', label: request.translate('Surcharge'), type: 'number' },
      { id: 'isPercent', label: '%', type: 'checkbox' },
      { id: 'isDefault', label: request.translate('Preset'), type: 'checkbox' },
    ];
  }

  load({ product: { bundleOptions = [], bundlePriceType = 'dynamic' }, own }: Shown): Row {
    const rows = bundleOptions.flatMap(({ title, type, isRequired, selections }) =>
      selections.map(({ sku, qty, price, isPercent, isDefault }) => ({
        ...{ title, type, isRequired: digit(isRequired) },
        ...{ sku, qty, price, isPercent: digit(isPercent), isDefault: digit(isDefault) },
      })),
    );
    return { [FIELD]: fromRows(rows), bundlePriceType, bundleSpecialPrice: own.specialPrice };
  }

  async apply(shown: Shown, { changes }: Submission): Promise<void> {
    const { product, own } = shown;
    if (changes.bundlePriceType) product.bundlePriceType = changes.bundlePriceType === 'fixed' ? 'fixed' : 'dynamic';
    if (changes.bundleSpecialPrice !== undefined) own.specialPrice = changes.bundleSpecialPrice || undefined;
    // The form for a new product has only the special price that is an amount, and a bundle would read it as a percentage.
    if (product.type === 'bundle' && changes.specialPrice) refuse('specialPrice', 'Set it once the bundle is saved.');
    if (changes[FIELD] === undefined) return;
    const rows = toRows(changes[FIELD]);
    const options: BundleOptionData[] = [];
    for (const title of new Set(rows.map((row) => row.title))) {
      const own = rows.filter((row) => row.title === title);
      options.push(await this.optionOf(shown, title || refuse(FIELD, 'Each row needs a title.'), own));
    }
    product.bundleOptions = options;
  }

  /** What the table does not show stays as it is stored. */
  private async optionOf({ product, db }: Shown, title: string, rows: readonly Values[]): Promise<BundleOptionData> {
    const former = product.bundleOptions?.find((option) => option.title === title);
    const skus = rows.map(({ sku = '' }) => sku);
    const selections = (await this.linked.findChildren(db, FIELD, skus)).map(({ sku }, index) => {
      const row = rows[index] ?? {};
      const qty = amountIn(FIELD, row.qty, '1');
      if (qty === '0') refuse(FIELD, 'A quantity must be above 0.');
      return {
        canChangeQty: false,
        ...former?.selections.find((selection) => skuKey(selection.sku) === skuKey(sku)),
        ...{ sku, qty, price: amountIn(FIELD, row.price, '0') },
        ...{ isPercent: row.isPercent === '1', isDefault: row.isDefault === '1' },
      };
    });
    const type = BUNDLE_OPTION_TYPES.find((known) => known === rows[0]?.type) ?? 'select';
    return { ...former, title, type, isRequired: rows[0]?.isRequired === '1', selections };
  }
}
