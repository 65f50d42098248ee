import type Quote from 'Magento_Quote/Model/Quote';
import type CartRule from './CartRule';
import { couponKey } from './CartRule';

/** Accepts the rule's coupon, and names the rule to the shopper if it saved something. A rule's name is internal. */
export function noteApplied(quote: Quote, { data, coupons }: CartRule, hasSaved: boolean): void {
  const code = coupons?.get(couponKey(quote.contents.couponCode ?? ''));
  const label = data.store_labels[quote.context.store.code] || code;
  if (code) quote.isCouponApplied = true;
  if (hasSaved) quote.appliedRuleIds.add(data.rule_id);
  if (label && hasSaved) quote.discountLabels.add(label);
}
