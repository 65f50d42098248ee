import { conditionText } from 'Magento_Rule/Model/Adminhtml/ConditionsEditor';
import Rules from 'Magento_Rule/Model/Adminhtml/Rules';
import type RuleNode from 'Magento_Rule/Model/RuleNode';
import type { Option, Row, Values } from 'Vitrine_ServiceContract/Model/admin';
import { type Context, inject, type Request } from 'vitrine';
import type CatalogRule from '../CatalogRule';
import { SECTION } from '../CatalogRule';
import CatalogRuleSection from '../CatalogRuleSection';

export default class CatalogRules extends Rules<CatalogRule> {
  protected readonly section = SECTION;
  private readonly reader = inject(CatalogRuleSection);

  actions(request: Request): Option[] {
    return [
      { value: 'by_percent', label: request.translate('Percent off') },
      { value: 'by_fixed', label: request.translate('Amount off each piece') },
      { value: 'to_percent', label: request.translate('Price in percent of the old one') },
      { value: 'to_fixed', label: request.translate('Fixed price') },
    ];
  }

  protected present({ simple_action, discount_amount, conditions }: CatalogRule): Row {
    return { simple_action, discount_amount, conditions: conditionText(conditions) };
  }

  protected compose({ simple_action, discount_amount, conditions }: Values): object {
    return { simple_action, discount_amount, conditions: JSON.parse(conditions || 'null') };
  }

  protected readRules(list: RuleNode, context: Context): Promise<CatalogRule[]> {
    return this.reader.readRules(list, context);
  }
}
