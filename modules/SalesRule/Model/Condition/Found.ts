import type Item from 'Magento_Quote/Model/Item';
import type Quote from 'Magento_Quote/Model/Quote';
import Combine from 'Magento_Rule/Model/Condition/Combine';
import type { ConditionData, ConditionScope, ConditionType, Test } from 'Magento_Rule/Model/Condition/types';
import type RuleNode from 'Magento_Rule/Model/RuleNode';

/** "If an item is FOUND (or NOT FOUND) in the cart with ALL (or ANY) of these conditions true". */
export default class Found implements ConditionType<Quote> {
  readonly subjects = ['cart'];
  private readonly combine = new Combine<Item>();

  read(node: RuleNode, scope: ConditionScope): Promise<ConditionData> {
    return this.combine.read(node, { ...scope, subject: 'cart_item' });
  }

  async compile(data: ConditionData, scope: ConditionScope): Promise<Test<Quote>> {
    const matches = await this.combine.compile({ ...data, value: '1' }, { ...scope, subject: 'cart_item' });
    const isWanted = data.value !== '0';
    return ({ items }) => items.some((item) => matches(item) || item.children.some(matches)) === isWanted;
  }
}
