import type { TransactionContext } from 'Magento_Catalog/Model/CatalogReader';
import Conditions from 'Magento_Rule/Model/Condition/Conditions';
import RuleHeaders, { type RuleHeader } from 'Magento_Rule/Model/RuleHeaders';
import type RuleNode from 'Magento_Rule/Model/RuleNode';
import type RuleSection from 'Magento_Rule/Model/RuleSection';
import { counted } from 'Magento_Rule/Model/RuleSection';
import RuleStorage from 'Magento_Rule/Model/RuleStorage';
import { type Context, type Diagnostic, inject, StoreManager } from 'vitrine';
import Actions from './Action/Actions';
import { type CartRuleData, couponKey, NO_COUPON, SECTION } from './CartRule';

/** Magento writes these, and they have no bearing on a cart. */
const IDLE_KEYS = ['is_advanced', 'is_rss', 'product_ids', 'use_auto_generation'];

export default class CartRuleSection implements RuleSection {
  private readonly storage = inject(RuleStorage);
  private readonly headers = inject(RuleHeaders);
  private readonly conditions = inject(Conditions);
  private readonly actions = inject(Actions);
  private readonly stores = inject(StoreManager);

  async import(list: RuleNode, context: TransactionContext, report: (diagnostic: Diagnostic) => void): Promise<string> {
    const rules = await this.readRules(list, context, report);
    await this.storage.write(context.transaction, SECTION, rules);
    return counted(rules.length, 'cart rule');
  }

  async readRules(list: RuleNode, context: Context, report: (diagnostic: Diagnostic) => void): Promise<CartRuleData[]> {
    const rules: CartRuleData[] = [];
    const usedCodes = new Set<string>();
    for (const { node, header } of await this.headers.read(list, context)) {
      const rule = { ...(await this.read(node, header, context)), ...readCoupons(node, usedCodes) };
      node.allowKeys([...Object.keys(rule), ...IDLE_KEYS]);
      const flaw = this.actions.get(rule.simple_action).flawOf?.(rule);
      const { source } = node.get('discount_amount');
      if (flaw)
        report({ code: 'rules/flawed', severity: 'warning', message: `The rule "${rule.name}" ${flaw}.`, ...source });
      rules.push(rule);
    }
    return rules;
  }

  async export(context: Context): Promise<unknown> {
    const rules = (await this.storage.read<CartRuleData[]>(context, SECTION)) ?? [];
    return rules.map((rule) => ({
      ...this.headers.export(rule),
      discount_amount: Number(rule.discount_amount),
      discount_qty: rule.discount_qty && Number(rule.discount_qty),
    }));
  }

  private async read(node: RuleNode, header: RuleHeader, context: Context) {
    const maxQty = node.get('discount_qty').decimal('0');
    const labels = node.get('store_labels');
    labels.allowKeys(this.stores.all.map(({ code }) => code));
    return {
      ...header,
      simple_action: node.get('simple_action').oneOf(this.actions.names),
      discount_amount: node.get('discount_amount').decimal().toFixed(),
      discount_qty: maxQty.gt(0) ? maxQty.toFixed() : null,
      discount_step: node.get('discount_step').integer(0),
      apply_to_shipping: Number(node.get('apply_to_shipping').flag()),
      simple_free_shipping: Number(node.get('simple_free_shipping').oneOf(['0', '1', '2'], '0')),
      uses_per_coupon: node.get('uses_per_coupon').integer(0),
      uses_per_customer: node.get('uses_per_customer').integer(0),
      times_used: node.get('times_used').integer(0),
      store_labels: Object.fromEntries(labels.keys().map((code) => [code, labels.get(code).text('')])),
      conditions: await this.conditions.read(node.get('conditions'), 'cart', context),
      actions: await this.conditions.read(node.get('actions'), 'cart_item', context),
    };
  }
}

function readCoupons(node: RuleNode, used: Set<string>): Pick<CartRuleData, 'coupon_type' | 'coupon_codes'> {
  const codes = node.get('coupon_codes').oneOrMore();
  const type = Number(node.get('coupon_type').oneOf(['1', '2', '3'], codes.length ? '2' : '1'));
  if (type === NO_COUPON && codes.length) {
    const remedy = 'Set "coupon_type" to 2, or everyone gets the discount.';
    node.get('coupon_type').refuse('rules/bad-value', 'The rule has coupon codes, but asks for none.', remedy);
  }
  for (const code of codes) {
    if (used.has(couponKey(code.text()))) code.refuse('rules/duplicate', `The coupon "${code.text()}" is used twice.`);
    used.add(couponKey(code.text()));
  }
  return { coupon_type: type, coupon_codes: codes.map((code) => code.text()) };
}
