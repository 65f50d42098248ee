import type { TransactionContext } from 'Magento_Catalog/Model/CatalogReader';
import GroupRepository, { type CustomerGroup, GUEST_GROUP_ID } from 'Magento_Customer/Model/GroupRepository';
import { type Context, inject } from 'vitrine';
import type RuleNode from '../RuleNode';
import type RuleSection from '../RuleSection';
import { counted } from '../RuleSection';

export default class CustomerGroups implements RuleSection {
  private readonly groups = inject(GroupRepository);

  async import(list: RuleNode, { transaction }: TransactionContext): Promise<string> {
    const groups: CustomerGroup[] = [];
    for (const node of list.list()) {
      node.allowKeys(['id', 'code', 'tax_class_id']);
      const [id, code] = [node.get('id').integer(), node.get('code').text()];
      if (groups.some((other) => other.id === id || other.code.toLowerCase() === code.toLowerCase()))
        node.refuse('rules/duplicate', `Two customer groups have the id ${id} or the code "${code}".`);
      groups.push({ id, code, taxClassId: node.get('tax_class_id').integer() });
    }
    if (!groups.some(({ id }) => id === GUEST_GROUP_ID))
      list.refuse(
        'rules/no-guest-group',
        `There is no customer group with the id ${GUEST_GROUP_ID}, which guests need.`,
      );
    await this.groups.replaceAll(transaction, groups);
    return counted(groups.length, 'customer group');
  }

  async export(context: Context): Promise<unknown> {
    const groups = await this.groups.getAll(context);
    return groups.map(({ id, code, taxClassId }) => ({ id: String(id), code, tax_class_id: String(taxClassId) }));
  }
}
