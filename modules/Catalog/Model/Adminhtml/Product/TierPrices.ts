import GroupRepository from 'Magento_Customer/Model/GroupRepository';
import type { Row, Submission } from 'Vitrine_ServiceContract/Model/admin';
import { refuse } from 'Vitrine_ServiceContract/Model/admin-values';
import RowsEditor, { fromRows, type RowsColumn, toRows } from 'Vitrine_ServiceContract/Model/RowsEditor';
import { inject, type Request } from 'vitrine';
import type { TierPrice } from '../../Product/data';
import Options from './Options';
import { amountIn, type Panel, type Shown } from './panel';

const FIELD = 'tierPrices';

export default class TierPrices extends RowsEditor implements Panel {
  private readonly groups = inject(GroupRepository);
  private readonly options = inject(Options);

  protected async columns(request: Request): Promise<RowsColumn[]> {
    const all = { value: '', label: request.translate('All') };
    const groups = (await this.groups.getAll(request)).map(({ code }) => ({ value: code, label: code }));
    return [
      {
        id: 'website',
        label: request.translate('Website'),
        type: 'select',
        options: [all, ...this.options.websites()],
      },
      { id: 'group', label: request.translate('Customer Group'), type: 'select', options: [all, ...groups] },
      { id: 'qty', label: request.translate('From Quantity'), type: 'number' },
      { id: 'value', label: request.translate('Price'), type: 'number' },
      { id: 'isPercent', label: request.translate('Is % Off'), type: 'checkbox' },
    ];
  }

  load({ product: { tierPrices = [] } }: Shown): Row {
    const rows = tierPrices.map(({ website = '', customerGroup: group = '', qty, value, isPercent }) => {
      return { website, group, qty, value, isPercent: isPercent ? '1' : '0' };
    });
    return { [FIELD]: fromRows(rows) };
  }

  apply({ product }: Shown, { changes }: Submission): void {
    if (changes[FIELD] === undefined) return;
    const steps = new Set<string>();
    product.tierPrices = toRows(changes[FIELD]).map(({ website, group, ...row }): TierPrice => {
      const [qty, value] = [amountIn(FIELD, row.qty, '1'), amountIn(FIELD, row.value)];
      const isPercent = row.isPercent === '1';
      if (qty === '0') refuse(FIELD, 'A quantity must be above 0.');
      if (isPercent && Number(value) > 100) refuse(FIELD, 'A percentage is at most 100.');
      const step = [website, group, qty].join();
      if (steps.has(step)) refuse(FIELD, 'Two rows are for the same website, group and quantity.');
      steps.add(step);
      return { website: website || undefined, customerGroup: group || undefined, qty, value, isPercent };
    });
  }
}
