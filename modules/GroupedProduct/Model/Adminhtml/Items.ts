import LinkedProducts from 'Magento_Catalog/Model/Adminhtml/Product/LinkedProducts';
import { amountIn, type Panel, type Shown } from 'Magento_Catalog/Model/Adminhtml/Product/panel';
import type { Row, Submission } from 'Vitrine_ServiceContract/Model/admin';
import RowsEditor, { fromRows, type RowsColumn, toRows } from 'Vitrine_ServiceContract/Model/RowsEditor';
import { inject, type Request } from 'vitrine';

const FIELD = 'groupedItems';

export default class Items extends RowsEditor implements Panel {
  private readonly linked = inject(LinkedProducts);

  protected columns(request: Request): RowsColumn[] {
    return [
      { id: 'sku', label: request.translate('SKU'), type: 'text' },
      { id: 'qty', label: request.translate('Quantity'), type: 'number' },
    ];
  }

  load({ product }: Shown): Row {
    return { [FIELD]: fromRows(product.groupedItems?.map(({ sku, qty }) => ({ sku, qty }))) };
  }

  async apply({ product, db }: Shown, { changes }: Submission): Promise<void> {
    if (changes[FIELD] === undefined) return;
    const rows = toRows(changes[FIELD]);
    const skus = rows.map(({ sku = '' }) => sku);
    const children = await this.linked.findChildren(db, FIELD, skus);
    product.groupedItems = children.map(({ sku }, index) => ({ sku, qty: amountIn(FIELD, rows[index]?.qty, '0') }));
  }
}
