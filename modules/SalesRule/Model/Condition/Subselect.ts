import { type Decimal, sum } from 'Magento_Directory/Model/decimal';
import type Item from 'Magento_Quote/Model/Item';
import type Quote from 'Magento_Quote/Model/Quote';
import Combine from 'Magento_Rule/Model/Condition/Combine';
import { comparison } from 'Magento_Rule/Model/Condition/comparison';
import type { ConditionData, ConditionScope, ConditionType, Test } from 'Magento_Rule/Model/Condition/types';
import type RuleNode from 'Magento_Rule/Model/RuleNode';
import { readComparisonOf } from './read-comparison';

const FIGURES: Readonly<Record<string, (item: Item) => Decimal>> = {
  qty: (item) => item.qty,
  base_row_total: (item) => item.rowTotal,
  base_row_total_incl_tax: (item) => item.rowTotalInclTax,
};

/** "If the total quantity (or amount) of the items that match these conditions is ...". */
export default class Subselect implements ConditionType<Quote> {
  readonly subjects = ['cart'];
  private readonly combine = new Combine<Item>();

  async read(node: RuleNode, scope: ConditionScope): Promise<ConditionData> {
    const selection = await this.combine.read(node.without('value'), { ...scope, subject: 'cart_item' });
    return { ...selection, ...readComparisonOf(node, Object.keys(FIGURES)) };
  }

  async compile(data: ConditionData, scope: ConditionScope): Promise<Test<Quote>> {
    const matches = await this.combine.compile({ ...data, value: '1' }, { ...scope, subject: 'cart_item' });
    const compare = comparison(data);
    const figure = FIGURES[data.attribute ?? ''];
    return ({ items }) => {
      const selected = items.flatMap((item) => (matches(item) ? item : item.children.filter(matches)));
      return compare([sum(selected.flatMap((item) => figure?.(item) ?? [])).toFixed()]);
    };
  }
}
