import { type Decimal, decimal, HUNDRED, max, min, percentOf, ZERO } from 'Magento_Directory/Model/decimal';
import type { ConditionData } from 'Magento_Rule/Model/Condition/types';
import type { RuleHeader } from 'Magento_Rule/Model/RuleHeaders';

export const SECTION = 'catalog_rules';

export const ACTIONS = {
  by_percent: (price: Decimal, amount: string): Decimal => percentOf(price, HUNDRED.minus(amount)),
  by_fixed: (price: Decimal, amount: string): Decimal => max(price.minus(amount), ZERO),
  to_percent: (price: Decimal, amount: string): Decimal => percentOf(price, amount),
  to_fixed: (price: Decimal, amount: string): Decimal => min(price, decimal(amount)),
};

export default interface CatalogRule extends RuleHeader {
  readonly simple_action: keyof typeof ACTIONS;
  readonly discount_amount: string;
  readonly conditions: ConditionData | null;
}
