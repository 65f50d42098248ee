import type { TransactionContext } from 'Magento_Catalog/Model/CatalogReader';
import Conditions from 'Magento_Rule/Model/Condition/Conditions';
import RuleHeaders, { HEADER_KEYS } from 'Magento_Rule/Model/RuleHeaders';
import type RuleNode from 'Magento_Rule/Model/RuleNode';
import type RuleSection from 'Magento_Rule/Model/RuleSection';
import { counted } from 'Magento_Rule/Model/RuleSection';
import RuleStorage from 'Magento_Rule/Model/RuleStorage';
import { type Context, inject } from 'vitrine';
import type CatalogRule from './CatalogRule';
import { ACTIONS, SECTION } from './CatalogRule';

/** Magento writes `actions` for catalog rules, and never reads it. */
const KEYS = [...HEADER_KEYS, 'simple_action', 'discount_amount', 'conditions', 'actions'];

export default class CatalogRuleSection implements RuleSection {
  private readonly storage = inject(RuleStorage);
  private readonly headers = inject(RuleHeaders);
  private readonly conditions = inject(Conditions);

  async import(list: RuleNode, context: TransactionContext): Promise<string> {
    const rules = await this.readRules(list, context);
    await this.storage.write(context.transaction, SECTION, rules);
    return counted(rules.length, 'catalog rule');
  }

  async readRules(list: RuleNode, context: Context): Promise<CatalogRule[]> {
    const rules: CatalogRule[] = [];
    for (const { node, header } of await this.headers.read(list, context)) {
      node.allowKeys(KEYS);
      const action = node.get('simple_action').oneOf(Object.keys(ACTIONS) as (keyof typeof ACTIONS)[]);
      const amount = node.get('discount_amount').decimal();
      if (action.endsWith('percent') && amount.gt(100)) node.get('discount_amount').expected('a percentage up to 100');
      const conditions = await this.conditions.read(node.get('conditions'), 'product', context);
      rules.push({ ...header, simple_action: action, discount_amount: amount.toFixed(), conditions });
    }
    return rules;
  }

  async export(context: Context): Promise<unknown> {
    const rules = (await this.storage.read<CatalogRule[]>(context, SECTION)) ?? [];
    return rules.map((rule) => ({ ...this.headers.export(rule), discount_amount: Number(rule.discount_amount) }));
  }
}
