import type RuleNode from 'Magento_Rule/Model/RuleNode';

const FLAG = ['0', '1'];
const DISPLAY = ['1', '2', '3'];
const ANY: readonly string[] = [];

type Group = Readonly<Record<string, readonly string[]>>;

/** The values that each setting below `tax/` may have. */
export const TAX_SETTINGS: Readonly<Record<string, Group>> = {
  classes: { shipping_tax_class: ANY, default_product_tax_class: ANY, default_customer_tax_class: ANY },
  calculation: {
    algorithm: ['UNIT_BASE_CALCULATION', 'ROW_BASE_CALCULATION', 'TOTAL_BASE_CALCULATION'],
    apply_after_discount: FLAG,
    discount_tax: FLAG,
    based_on: ['shipping', 'billing', 'origin'],
    price_includes_tax: FLAG,
    shipping_includes_tax: FLAG,
    cross_border_trade_enabled: FLAG,
    apply_tax_on: FLAG,
  },
  defaults: { country: ANY, region: ANY, postcode: ANY },
  display: { type: DISPLAY, shipping: DISPLAY, show_note: FLAG, shipping_page: ANY },
  cart_display: {
    price: DISPLAY,
    subtotal: DISPLAY,
    shipping: DISPLAY,
    discount: DISPLAY,
    grandtotal: FLAG,
    full_summary: FLAG,
    zero_tax: FLAG,
  },
};

/** Below `shipping/origin/`. */
export const ORIGIN_SETTINGS: Group = { country_id: ANY, region_id: ANY, postcode: ANY };

/** The configuration paths and values in one object of the file. */
export function readSettings(node: RuleNode, group: Group, prefix: string): [string, string][] {
  node.allowKeys(Object.keys(group));
  return node.keys().map((key) => {
    const allowed = group[key] ?? ANY;
    if (allowed === FLAG) return [prefix + key, node.get(key).flag() ? '1' : '0'];
    return [prefix + key, allowed === ANY ? node.get(key).text('') : node.get(key).oneOf(allowed)];
  });
}
