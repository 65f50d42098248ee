import { join } from 'node:path';
import Big from 'big.js';
import { createProject, vitrine, writeFiles } from '../support/project.js';
import { openApp } from '../support/shop.js';

const CONDITION = 'Magento\\SalesRule\\Model\\Rule\\Condition\\';

export const condition = (type, fields) => ({ type: CONDITION + type, ...fields });
export const compare = (type, attribute, operator, value) => condition(type, { attribute, operator, value });
export const allOf = (type, ...conditions) => condition(type, { aggregator: 'all', value: '1', conditions });

const storeCodeOf = ({ pricesIncludeTax, algorithm, taxAfterDiscount, discountOnPriceInclTax }) =>
  [algorithm, ...[pricesIncludeTax, taxAfterDiscount, discountOnPriceInclTax].map(Number)].join('_');

const configOf = (settings) => ({
  'tax/calculation/algorithm': `${settings.algorithm.toUpperCase()}_BASE_CALCULATION`,
  'tax/calculation/price_includes_tax': String(Number(settings.pricesIncludeTax)),
  'tax/calculation/apply_after_discount': String(Number(settings.taxAfterDiscount)),
  'tax/calculation/discount_tax': String(Number(settings.discountOnPriceInclTax)),
});

export const taxClassOf = (percent) => `Rate ${percent}`;

/** A tax class for each percentage, taxed at it throughout the United States. */
export function taxSection(percents) {
  const names = [...new Set(percents)].map((percent) => [taxClassOf(percent), percent]);
  return {
    classes: [
      { class_id: 3, class_name: 'Retail Customer', class_type: 'CUSTOMER' },
      ...names.map(([name], index) => ({ class_id: 10 + index, class_name: name, class_type: 'PRODUCT' })),
    ],
    rates: names.map(([code, rate]) => ({ code, country: 'US', region: '*', postcode: '*', rate })),
    rules: names.map(([code]) => ({ code, rate: code, customer_class: 'Retail Customer', product_class: code })),
  };
}

/** A rule in the notation of magento-carts.json, as the rules file has it. */
export function ruleData(rule, index, skuOf = String) {
  const atLeast = (attribute, value) => (value == null ? [] : [compare('Address', attribute, '>=', value)]);
  return {
    rule_id: index + 1,
    name: `Rule ${index + 1}`,
    simple_action: rule.action,
    discount_amount: rule.amount,
    discount_step: rule.step,
    discount_qty: rule.maxQty,
    sort_order: rule.priority,
    stop_rules_processing: rule.stopFurtherRules,
    apply_to_shipping: rule.applyToShipping,
    coupon_codes: rule.coupon ? [rule.coupon] : [],
    conditions: allOf(
      'Combine',
      ...atLeast('base_subtotal', rule.minSubtotal),
      ...atLeast('total_qty', rule.minTotalQty),
    ),
    actions: rule.skus && allOf('Product\\Combine', compare('Product', 'sku', '()', rule.skus.map(skuOf).join(','))),
  };
}

/** The cart's services without HTTP, in a project with a store view for each of these tax settings. */
export async function openWorkshop(taxSettings = [], files = {}) {
  const views = Object.fromEntries(taxSettings.map((settings) => [storeCodeOf(settings), configOf(settings)]));
  const stores = Object.fromEntries(
    ['default', ...Object.keys(views)].map((code) => [code, { name: code, website: 'base' }]),
  );
  const root = createProject({
    'app/etc/config.json': JSON.stringify({ stores, system: { stores: views } }),
    ...files,
  });
  const { ok, stderr } = await vitrine(root, ['init']);
  if (!ok) throw new Error(stderr);
  const { app, get, context } = await openApp(root);
  const quoteModel = (name) => get(`Magento\\Quote\\Model\\${name}`);
  return {
    root,
    get,
    context: (settings, now) => context(settings && storeCodeOf(settings), now),

    async saveProducts(products) {
      const complete = products.map((product) => ({ type: 'simple', name: product.sku, ...product }));
      const save = (change) => get('Magento\\Catalog\\Model\\ProductWriter').save(change, complete);
      await get('Magento\\Catalog\\Model\\CatalogTransaction').run(save);
      await app.refresh();
    },

    async importRules(rules) {
      writeFiles(root, { 'rules.json': JSON.stringify(rules, null, 2) });
      const warnings = [];
      await get('Magento\\Rule\\Model\\RuleFile').import(join(root, 'rules.json'), (warning) => warnings.push(warning));
      await app.refresh();
      return warnings;
    },

    /** Stores a cart line by line, reads it back, and prices it. `choices` may be a function of the product. */
    async price(where, lines, extras = {}) {
      let token;
      for (const { sku, qty = 1, choices } of lines) {
        const product = await get('Magento\\Catalog\\Model\\ProductRepository').getBySku(where, sku);
        const request = { product, qty: new Big(qty), choices: choices?.(product) };
        ({ token } = await quoteModel('CartStorage').change(where, token, async (contents) => {
          await quoteModel('CartEditor').add(where, contents, request);
          Object.assign(contents, extras);
        }));
      }
      return quoteModel('QuoteBuilder').build(where, await quoteModel('CartStorage').read(where, token));
    },
  };
}
