import CatalogReader from 'Magento_Catalog/Model/CatalogReader';
import GroupRepository, { findGroup, GUEST_GROUP_ID, groupIdOf } from 'Magento_Customer/Model/GroupRepository';
import RuleStorage from 'Magento_Rule/Model/RuleStorage';
import { type Context, inject } from 'vitrine';
import TaxTable from './TaxTable';
import { STANDARD_TAX_DATA, type TaxData } from './tax-data';

export default class Calculation {
  private readonly reader = inject(CatalogReader);
  private readonly storage = inject(RuleStorage);
  private readonly groups = inject(GroupRepository);

  /** @example const { percent } = (await calculation.prepare(request)).rate(product.taxClass); */
  prepare(context: Context, groupId = groupIdOf(context)): Promise<TaxTable> {
    return this.reader.remember(context, `tax_table_${groupId}`, async (own) => {
      const groups = await this.groups.load(own, this.reader.db(own));
      const group = groups.find(({ id }) => id === groupId) ?? findGroup(groups, GUEST_GROUP_ID);
      return new TaxTable(await this.load(own), own.store, group);
    });
  }

  async load(context: Context): Promise<TaxData> {
    return (await this.storage.read<TaxData>(context, 'tax')) ?? STANDARD_TAX_DATA;
  }
}
