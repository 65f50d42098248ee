import type { Decimal } from 'Magento_Directory/Model/decimal';
import type Item from 'Magento_Quote/Model/Item';
import type Quote from 'Magento_Quote/Model/Quote';
import type { ConditionData, Test } from 'Magento_Rule/Model/Condition/types';
import type { RuleHeader } from 'Magento_Rule/Model/RuleHeaders';
import type { Action } from './Action/Actions';

export const SECTION = 'cart_rules';
export const NO_COUPON = 1;
export const FREE_SHIPPING = { none: 0, matchingItems: 1, wholeCart: 2 } as const;

/** Codes are compared without regard to case. */
export const couponKey = (code: string): string => code.trim().normalize().toLowerCase();

/** A cart rule as it is stored, under Magento's names. */
export interface CartRuleData extends RuleHeader {
  readonly simple_action: string;
  readonly discount_amount: string;
  readonly discount_qty: string | null;
  readonly discount_step: number;
  readonly apply_to_shipping: number;
  readonly simple_free_shipping: number;
  readonly coupon_type: number;
  readonly coupon_codes: readonly string[];
  readonly uses_per_coupon: number;
  readonly uses_per_customer: number;
  readonly times_used: number;
  /** What shoppers see, by store code. */
  readonly store_labels: Readonly<Record<string, string>>;
  /** Of the cart. */
  readonly conditions: ConditionData | null;
  /** Despite Magento's name, the conditions of the items that it acts on. */
  readonly actions: ConditionData | null;
}

/** A cart rule, ready to apply. */
export default interface CartRule {
  readonly data: CartRuleData;
  readonly action: Action;
  /** A percentage, an amount of money, or the Y of "buy X get Y". */
  readonly amount: Decimal;
  /** The codes as the merchant wrote them, by `couponKey`. Absent if it needs none. */
  readonly coupons?: ReadonlyMap<string, string>;
  readonly holdsFor: Test<Quote>;
  readonly actsOn: Test<Item>;
}
