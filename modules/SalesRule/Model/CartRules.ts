import { groupIdOf } from 'Magento_Customer/Model/GroupRepository';
import { decimal } from 'Magento_Directory/Model/decimal';
import { isInPeriod } from 'Magento_Directory/Model/store-time';
import type Item from 'Magento_Quote/Model/Item';
import type Quote from 'Magento_Quote/Model/Quote';
import Conditions from 'Magento_Rule/Model/Condition/Conditions';
import { rulesFor } from 'Magento_Rule/Model/RuleHeaders';
import RuleStorage from 'Magento_Rule/Model/RuleStorage';
import { Cache, type Context, inject } from 'vitrine';
import Actions from './Action/Actions';
import type CartRule from './CartRule';
import { type CartRuleData, couponKey, NO_COUPON, SECTION } from './CartRule';
import RuleUses from './RuleUses';

export default class CartRules {
  private readonly cache = inject(Cache);
  private readonly storage = inject(RuleStorage);
  private readonly conditions = inject(Conditions);
  private readonly actions = inject(Actions);
  private readonly uses = inject(RuleUses);
  private readonly held = new WeakMap<Quote, CartRule[]>();

  /** The rules of the cart's website, group, day and coupon that are not used up, in order. Their conditions are not looked at. */
  async getFor({ context, contents }: Quote): Promise<CartRule[]> {
    const rules = await this.cache.remember(context, SECTION, (own) => this.load(own));
    const coupon = couponKey(contents.couponCode ?? '');
    const current = rules.filter(
      ({ data, coupons }) => (!coupons || coupons.has(coupon)) && isInPeriod(context, data.from_date, data.to_date),
    );
    const hasUseLeft = await Promise.all(current.map(({ data }) => this.uses.hasUseLeft(data, contents)));
    return current.filter((_, index) => hasUseLeft[index]);
  }

  /** The rules whose conditions held for this quote when their turn came. The discount collector fills it. */
  heldFor(quote: Quote): CartRule[] {
    const held = this.held.get(quote) ?? [];
    this.held.set(quote, held);
    return held;
  }

  private async load(context: Context): Promise<CartRule[]> {
    const stored = (await this.storage.read<CartRuleData[]>(context, SECTION)) ?? [];
    return Promise.all(rulesFor(stored, context, groupIdOf(context)).map((data) => this.compile(data, context)));
  }

  private async compile(data: CartRuleData, context: Context): Promise<CartRule> {
    const codes = data.coupon_codes.map((code) => [couponKey(code), code] as const);
    return {
      data,
      action: this.actions.get(data.simple_action),
      amount: decimal(data.discount_amount),
      coupons: data.coupon_type === NO_COUPON ? undefined : new Map(codes),
      holdsFor: await this.conditions.compile<Quote>(data.conditions, 'cart', context),
      actsOn: await this.conditions.compile<Item>(data.actions, 'cart_item', context),
    };
  }
}
