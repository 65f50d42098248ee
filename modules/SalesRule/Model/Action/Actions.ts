import { type Decimal, decimal, min } from 'Magento_Directory/Model/decimal';
import type Charge from 'Magento_Quote/Model/Charge';
import type Item from 'Magento_Quote/Model/Item';
import type Quote from 'Magento_Quote/Model/Quote';
import { argument, fail } from 'vitrine';
import type CartRule from '../CartRule';
import type { CartRuleData } from '../CartRule';

/** What a rule takes off. List it in di.xml under `actions`, named as `simple_action` has it. */
export interface Action {
  /** Why the rule will not do what it seems to say, for a warning on import. */
  flawOf?(rule: CartRuleData): string | undefined;
  /** Whether the item has too few pieces for the rule, which then does not count as applied. */
  skips?(rule: CartRule, item: Item): boolean;
  /** The amount for each item. They need not be rounded, nor kept within the item's price. */
  onItems(rule: CartRule, items: readonly Item[], quote: Quote): Decimal[];
  onShipping(rule: CartRule, shipping: Charge, quote: Quote): Decimal;
}

/** The item's quantity, up to the rule's maximum. */
export const cappedQty = ({ data }: CartRule, { qty }: Item): Decimal =>
  data.discount_qty ? min(qty, decimal(data.discount_qty)) : qty;

/** `cappedQty` in whole steps. */
export function steppedQty(rule: CartRule, item: Item): Decimal {
  const qty = cappedQty(rule, item);
  return rule.data.discount_step ? qty.minus(qty.mod(rule.data.discount_step)) : qty;
}

export default class Actions {
  private readonly actions = new Map(Object.entries(argument<Record<string, Action>>('actions', {})));
  readonly names = [...this.actions.keys()];

  get(name: string): Action {
    const remedy = 'Enable the module that provides it, or import the rules again without it.';
    return (
      this.actions.get(name) ??
      fail('rules/unsupported-action', `A stored rule has the action "${name}".`, undefined, remedy)
    );
  }
}
