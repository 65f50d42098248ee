import { amountIn, type Panel, type Shown } from 'Magento_Catalog/Model/Adminhtml/Product/panel';
import type { Row, Submission } from 'Vitrine_ServiceContract/Model/admin';
import { refuse } from 'Vitrine_ServiceContract/Model/admin-values';
import RowsEditor, { fromRows, type RowsColumn, toRows } from 'Vitrine_ServiceContract/Model/RowsEditor';
import type { Request } from 'vitrine';

export default class Links extends RowsEditor implements Panel {
  protected columns(request: Request): RowsColumn[] {
    return [
      { id: 'title', label: request.translate('Title'), type: 'text' },
      { id: 'url', label: request.translate('Web Address'), type: 'text' },
      { id: 'price', label: request.translate('Surcharge'), type: 'number' },
    ];
  }

  load({ product }: Shown): Row {
    return { links: fromRows(product.links?.map(({ title, url = '', price }) => ({ title, url, price }))) };
  }

  apply({ product }: Shown, { changes }: Submission): void {
    if (changes.links === undefined) return;
    product.links = toRows(changes.links).map(({ title, url, price }) => {
      if (!title) refuse('links', 'Each row needs a title.');
      const former = product.links?.find((link) => link.title === title);
      if (url && url !== former?.url && !/^https?:\/\/\S+$/.test(url))
        refuse('links', 'A web address starts with https:// or http://.');
      return { ...former, title, url: url || undefined, price: amountIn('links', price, '0') };
    });
  }
}
