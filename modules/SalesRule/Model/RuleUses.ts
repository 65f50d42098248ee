import { TransactionContext } from 'Magento_Catalog/Model/CatalogReader';
import type { CartContents } from 'Magento_Quote/Model/CartContents';
import RuleStorage from 'Magento_Rule/Model/RuleStorage';
import type Order from 'Magento_Sales/Model/Order';
import type { OrderDraft } from 'Magento_Sales/Model/Order';
import { Database, inject, insertRows, type Queryable, StoreManager, sql } from 'vitrine';
import { type CartRuleData, couponKey, NO_COUPON, SECTION } from './CartRule';

declare module 'vitrine' {
  interface Tables {
    salesrule_usage: {
      order_id: number;
      rule_id: number;
      coupon_key: string | null;
      customer_id: number | null;
      email: string;
    };
  }
}

type Buyer = Pick<CartContents, 'couponCode' | 'customerId' | 'email'>;

/** Counts the orders that got each rule. A buyer is known by their account, and also by their email address. */
export default class RuleUses {
  private readonly db = inject(Database);
  private readonly storage = inject(RuleStorage);
  private readonly stores = inject(StoreManager);

  /** A rule without limits costs no query. */
  async hasUseLeft(rule: CartRuleData, { couponCode, customerId, email }: Buyer, db: Queryable = this.db) {
    const uses = db.selectFrom('salesrule_usage').select(sql<number>`count(*)`.as('total'));
    if (rule.uses_per_coupon && rule.coupon_type !== NO_COUPON) {
      const { total } = await uses.where('coupon_key', '=', couponKey(couponCode ?? '')).executeTakeFirstOrThrow();
      // The file's count is of uses made elsewhere, and cannot be shared out among several codes.
      if (total + (rule.coupon_codes.length === 1 ? rule.times_used : 0) >= rule.uses_per_coupon) return false;
    }
    if (!rule.uses_per_customer || !email) return true;
    const { total } = await uses
      .where('rule_id', '=', rule.rule_id)
      .where((where) => where('email', '=', email).or('customer_id', '=', customerId ?? 0))
      .executeTakeFirstOrThrow();
    return total < rule.uses_per_customer;
  }

  /** How many orders got each rule, by its id. */
  async countByRule(): Promise<Map<number, number>> {
    const uses = this.db.selectFrom('salesrule_usage').groupBy('rule_id');
    const rows = await uses.select(['rule_id', sql<number>`count(*)`.as('total')]).execute();
    return new Map(rows.map(({ rule_id, total }) => [rule_id, total]));
  }

  async rulesOf({ appliedRuleIds }: OrderDraft, transaction: Queryable): Promise<CartRuleData[]> {
    if (!appliedRuleIds.length) return [];
    const context = new TransactionContext(this.stores.default, transaction);
    const rules = (await this.storage.read<CartRuleData[]>(context, SECTION)) ?? [];
    return rules.filter(({ rule_id }) => appliedRuleIds.includes(rule_id));
  }

  async take(order: Order, transaction: Queryable): Promise<void> {
    const rows = (await this.rulesOf(order, transaction)).map(({ rule_id, coupon_type }) => ({
      order_id: order.id,
      rule_id,
      coupon_key: coupon_type === NO_COUPON ? null : couponKey(order.couponCode ?? ''),
      customer_id: order.customerId ?? null,
      email: order.email,
    }));
    await insertRows(transaction, 'salesrule_usage', rows);
  }

  async giveBack(order: Order, transaction: Queryable): Promise<void> {
    await transaction.deleteFrom('salesrule_usage').where('order_id', '=', order.id).execute();
  }
}
