import { max, sum, ZERO } from 'Magento_Directory/Model/decimal';
import type Item from 'Magento_Quote/Model/Item';
import type Quote from 'Magento_Quote/Model/Quote';
import type { Collector, TotalRow } from 'Magento_Quote/Model/Total/Collector';
import { inject } from 'vitrine';
import { cappedQty } from '../Action/Actions';
import type CartRule from '../CartRule';
import { FREE_SHIPPING } from '../CartRule';
import CartRules from '../CartRules';
import ItemDiscounts from '../ItemDiscounts';
import { noteApplied } from '../note-applied';
import { targetsOf } from '../targets';

/** Items in the order of the first rule that matches them, which is the order in which remainders are carried. */
function inRuleOrder(items: readonly Item[], rules: readonly CartRule[]): Item[] {
  return [...new Set(rules.flatMap((rule) => items.filter((item) => targetsOf(rule, item).length)))];
}

function clearDiscounts({ items, discountLabels, appliedRuleIds }: Quote): void {
  appliedRuleIds.clear();
  discountLabels.clear();
  for (const item of items) {
    item.appliedRuleIds.length = 0;
    for (const part of [item, ...item.children]) part.discount = ZERO;
  }
}

/** Applies the cart rules to the items, and decides whether shipping is free. */
export default class Discount implements Collector {
  private readonly rules = inject(CartRules);

  async collect(quote: Quote): Promise<void> {
    const rules = await this.rules.getFor(quote);
    const held = this.rules.heldFor(quote);
    this.apply(quote, rules, held);
    if (!quote.shipping || !quote.hasFreeShipping || !held.some(({ data }) => data.apply_to_shipping)) return;
    // A rule may have kept a share for shipping that a later rule made free, so start again knowing that.
    held.length = 0;
    clearDiscounts(quote);
    this.apply(quote, rules, held);
  }

  private apply(quote: Quote, rules: readonly CartRule[], held: CartRule[]): void {
    const discounts = new ItemDiscounts(quote);
    const open = new Set(inRuleOrder(quote.items, rules));
    for (const rule of rules) {
      if (!rule.holdsFor(quote)) continue;
      held.push(rule);
      const matching = [...open].flatMap((item) => targetsOf(rule, item));
      this.shipFree(quote, rule, matching);
      const targets = matching.filter((item) => !rule.action.skips?.(rule, item));
      if (!targets.length) continue;
      const amounts = rule.action.onItems(rule, targets, quote);
      const saved = sum(targets.map((item, index) => discounts.book(rule, item, amounts[index] ?? ZERO)));
      noteApplied(quote, rule, saved.gt(0));
      for (const line of new Set(targets.map((item) => item.parent ?? item))) {
        line.appliedRuleIds.push(rule.data.rule_id);
        if (rule.data.stop_rules_processing) open.delete(line);
      }
    }
  }

  fetch({ discount, discountLabels }: Quote): TotalRow | undefined {
    const note = [...discountLabels].join(', ');
    return discount.gt(0) ? { code: 'discount', title: 'Discount', note, value: discount.neg() } : undefined;
  }

  private shipFree(quote: Quote, rule: CartRule, matching: readonly Item[]): void {
    const mode = rule.data.simple_free_shipping;
    if (mode === FREE_SHIPPING.none || !matching.length) return;
    for (const item of matching) item.freeShippingQty = max(item.freeShippingQty, cappedQty(rule, item));
    const shipsFree = (item: Item): boolean =>
      item.isVirtual ||
      item.freeShippingQty.gte(item.qty) ||
      (item.isPricedByChildren && item.children.every(shipsFree));
    quote.hasFreeShipping ||= mode === FREE_SHIPPING.wholeCart || quote.items.every(shipsFree);
    if (quote.hasFreeShipping) quote.appliedRuleIds.add(rule.data.rule_id);
    noteApplied(quote, rule, false);
  }
}
