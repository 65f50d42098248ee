import { readComparison } from 'Magento_Rule/Model/Condition/comparison';
import type { ConditionData } from 'Magento_Rule/Model/Condition/types';
import type RuleNode from 'Magento_Rule/Model/RuleNode';
import { didYouMean } from 'vitrine';

/** A comparison of one of these attributes. Any other is refused by name. */
export function readComparisonOf(node: RuleNode, attributes: readonly string[]): ConditionData {
  const attribute = node.get('attribute').text();
  if (attributes.includes(attribute)) return readComparison(node);
  const remedy = didYouMean(attribute, attributes) ?? `Supported here: ${attributes.join(', ')}.`;
  return node
    .get('attribute')
    .refuse('rules/unsupported-condition', `The attribute "${attribute}" is not supported.`, remedy);
}
