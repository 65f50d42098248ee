import { conditionText } from 'Magento_Rule/Model/Adminhtml/ConditionsEditor';
import Rules from 'Magento_Rule/Model/Adminhtml/Rules';
import type RuleNode from 'Magento_Rule/Model/RuleNode';
import type { Field, Option, Row, Values } from 'Vitrine_ServiceContract/Model/admin';
import { type Context, inject, type Request, StoreManager } from 'vitrine';
import Actions from '../Action/Actions';
import { type CartRuleData, NO_COUPON, SECTION } from '../CartRule';
import CartRuleSection from '../CartRuleSection';
import RuleUses from '../RuleUses';
import { couponCodesIn } from './coupon-codes';

const PLAIN = ['simple_action', 'discount_amount', 'simple_free_shipping', 'apply_to_shipping', 'times_used'] as const;
/** Zero means none, and the form shows it as empty. */
const LIMITS = ['discount_qty', 'discount_step', 'uses_per_coupon', 'uses_per_customer'] as const;

const labelField = (storeCode: string): string => `label_${storeCode}`;

export default class CartRules extends Rules<CartRuleData> {
  protected readonly section = SECTION;
  private readonly reader = inject(CartRuleSection);
  private readonly kinds = inject(Actions);
  private readonly uses = inject(RuleUses);
  private readonly stores = inject(StoreManager);

  actions(request: Request): Option[] {
    const labels = new Map([
      ['by_percent', request.translate('Percent off')],
      ['by_fixed', request.translate('Amount off each piece')],
      ['cart_fixed', request.translate('Amount off the cart')],
      ['buy_x_get_y', request.translate('Buy X, get Y free (Y is the amount)')],
    ]);
    return this.kinds.names.map((value) => ({ value, label: labels.get(value) ?? value }));
  }

  labelFields(): Field[] {
    return this.stores.all.map(({ code, name }) => ({ id: labelField(code), label: name, type: 'text', isHalf: true }));
  }

  override async getAll(request: Request): Promise<Row[]> {
    const counts = await this.uses.countByRule();
    return (await super.getAll(request)).map((row) => ({ ...row, orders: counts.get(Number(row.id)) ?? 0 }));
  }

  protected present(rule: CartRuleData): Row {
    return {
      ...Object.fromEntries(PLAIN.map((key) => [key, rule[key]])),
      ...Object.fromEntries(LIMITS.map((key) => [key, rule[key] || ''])),
      ...Object.fromEntries(Object.entries(rule.store_labels).map(([code, label]) => [labelField(code), label])),
      coupon_type: rule.coupon_type === NO_COUPON ? NO_COUPON : 2,
      coupon_codes: rule.coupon_codes.join('\n'),
      conditions: conditionText(rule.conditions),
      actions: conditionText(rule.actions),
    };
  }

  protected compose(values: Values, others: readonly CartRuleData[]): object {
    const labels = this.stores.all.map(({ code }) => [code, values[labelField(code)]]).filter(([, label]) => label);
    return {
      ...Object.fromEntries([...PLAIN, ...LIMITS].map((key) => [key, values[key]])),
      store_labels: Object.fromEntries(labels),
      coupon_type: values.coupon_type,
      coupon_codes: couponCodesIn(values, others),
      conditions: JSON.parse(values.conditions || 'null'),
      actions: JSON.parse(values.actions || 'null'),
    };
  }

  protected readRules(list: RuleNode, context: Context, request: Request): Promise<CartRuleData[]> {
    return this.reader.readRules(list, context, ({ message }) => request.messages.add('warning', message));
  }
}
