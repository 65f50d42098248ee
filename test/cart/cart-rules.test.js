import { beforeAll, describe, expect, it } from 'vitest';
import { refusal } from '../support/project.js';
import { allOf, compare, condition, openWorkshop, taxClassOf, taxSection } from './workshop.js';

const selection = (sku) => ({ sku, price: '0', isPercent: false, isDefault: true, qty: '1', canChangeQty: false });
const bundleOptions = [
  { title: 'Parts', type: 'checkbox', isRequired: true, selections: ['pot', 'tea'].map(selection) },
];
const PRODUCTS = [
  { sku: 'pot', price: '30', weight: '2', taxClass: taxClassOf(20), attributes: { sale: 'Yes' } },
  { sku: 'tea', price: '10', weight: '0.5', taxClass: taxClassOf(10) },
  { sku: 'class', type: 'virtual', price: '50', taxClass: 'None' },
  { sku: 'tee-s', price: '20', taxClass: 'None', attributes: { size: 'S' } },
  {
    sku: 'tee',
    type: 'configurable',
    attributes: { sale: 'Yes' },
    variants: [{ sku: 'tee-s', values: { size: 'S' } }],
  },
  { sku: 'crate', type: 'bundle', bundlePriceType: 'dynamic', bundleOptions },
  { sku: 'box', type: 'bundle', bundlePriceType: 'fixed', price: '35', taxClass: 'None', bundleOptions },
];

const firstOfEach = ({ configurable, bundle }) =>
  Object.fromEntries([
    ...(configurable?.axes ?? []).map(({ id, options }) => [`super_attribute[${id}]`, [String(options[0].id)]]),
    ...(bundle?.options ?? []).map(({ id, selections }) => [
      `bundle_option[${id}]`,
      selections.map((part) => String(part.id)),
    ]),
  ]);

let workshop;
beforeAll(async () => {
  workshop = await openWorkshop();
  await workshop.saveProducts(PRODUCTS);
  await workshop.importRules({ tax: taxSection([20, 10]) });
});

const rule = (fields) => ({ name: 'Rule', simple_action: 'by_percent', discount_amount: 10, ...fields });
const onItems = (...conditions) => ({ actions: allOf('Product\\Combine', ...conditions) });
const isSku = (sku, operator = '==') => compare('Product', 'sku', operator, sku);
const SHIPPING = { shipping: { method: 'flatrate', title: 'Flat', amount: '10', taxRate: '0' } };

async function price(rules, quantities, extras, now) {
  await workshop.importRules({ cart_rules: rules.map(rule) });
  const lines = Object.entries(quantities).map(([sku, qty]) => ({ sku, qty, choices: firstOfEach }));
  return workshop.price(workshop.context(undefined, now), lines, extras);
}

const discountsOf = ({ items }) => items.map(({ discount }) => Number(discount));

describe('conditions of the cart', () => {
  const found = (value, ...conditions) => condition('Product\\Found', { aggregator: 'all', value, conditions });
  const subselect = (attribute, value) => ({
    ...compare('Product\\Subselect', attribute, '>=', value),
    conditions: [isSku('tea')],
  });
  const destination = { country: 'US', region: 'MI', postcode: '04101' };

  it.each([
    [compare('Address', 'base_subtotal', '>=', 50), true],
    [compare('Address', 'base_subtotal', '>', 50), false],
    [compare('Address', 'base_subtotal_total_incl_tax', '==', 58), true],
    [compare('Address', 'weight', '==', 3), true],
    [compare('Address', 'country_id', '()', 'CA,US'), true],
    [compare('Address', 'region', '!=', 'MI'), false],
    [compare('Address', 'postcode', '==', '4101'), false],
    [compare('Address', 'shipping_method', '==', 'flatrate'), true],
    [found('1', isSku('tea'), compare('Product', 'quote_item_qty', '>=', 2)), true],
    [found('1', isSku('pot'), compare('Product', 'quote_item_qty', '>=', 2)), false],
    [found('0', isSku('tea')), false],
    [found('0', isSku('class')), true],
    [subselect('qty', 2), true],
    [subselect('base_row_total', 21), false],
    [subselect('base_row_total_incl_tax', 22), true],
  ])('case %#', async (tested, holds) => {
    const quote = await price(
      [{ conditions: allOf('Combine', tested) }],
      { pot: 1, tea: 2 },
      { ...SHIPPING, destination },
    );
    expect(discountsOf(quote)).toEqual(holds ? [3, 2] : [0, 0]);
  });

  it('the subtotal with discount counts the earlier rules', async () => {
    const conditions = allOf('Combine', compare('Address', 'base_subtotal_with_discount', '>=', 28));
    expect(discountsOf(await price([{}, { conditions }], { pot: 1 }))).toEqual([3]);
    expect(discountsOf(await price([{ conditions }, {}], { pot: 1 }))).toEqual([5.7]);
  });

  it('dates, groups and the switch decide whether a rule counts', async () => {
    const march = { from_date: '2031-03-01', to_date: '2031-03-31' };
    expect(discountsOf(await price([march], { pot: 1 }, {}, new Date('2031-03-31T23:59Z')))).toEqual([3]);
    expect(discountsOf(await price([march], { pot: 1 }, {}, new Date('2031-04-01T00:00Z')))).toEqual([0]);
    expect(discountsOf(await price([{ customer_group_ids: [2] }, { is_active: 0 }], { pot: 1 }))).toEqual([0]);
  });
});

describe('composite products', () => {
  it('a variant or its parent may meet a condition on an attribute, unless the condition names a scope', async () => {
    const notOnSale = (fields) => [onItems({ ...compare('Product', 'sale', '!=', '1'), ...fields })];
    expect(discountsOf(await price(notOnSale(), { tee: 1, tea: 1, pot: 1 }))).toEqual([2, 1, 0]);
    expect(discountsOf(await price(notOnSale({ attribute_scope: 'parent' }), { tee: 1 }))).toEqual([0]);
    expect(discountsOf(await price(notOnSale({ attribute_scope: 'children' }), { tee: 1 }))).toEqual([2]);
    expect(discountsOf(await price([onItems({ ...isSku('tee-s'), attribute_scope: 'parent' })], { tee: 1 }))).toEqual([
      0,
    ]);
  });

  it('a dynamic bundle shares its discount among its parts, each taxed at its own rate', async () => {
    const [crate] = (await price([{ simple_action: 'by_fixed', discount_amount: 4 }], { crate: 2 })).items;
    expect(crate.children.map(({ discount, tax }) => [Number(discount), Number(tax)])).toEqual([
      [6, 10.8],
      [2, 1.8],
    ]);
    expect([crate.price, crate.discount, crate.total].map(Number)).toEqual([40, 8, 84.6]);
  });

  it('a rule for one product reaches it in a dynamic bundle, and leaves a fixed bundle alone', async () => {
    expect(discountsOf(await price([onItems(isSku('tea'))], { crate: 1, box: 1 }))).toEqual([1, 0]);
    expect(discountsOf(await price([onItems(isSku('crate', '!='))], { crate: 1, box: 1 }))).toEqual([0, 3.5]);
  });
});

describe('shipping', () => {
  const free = (mode, fields) => ({ discount_amount: 0, simple_free_shipping: mode, ...fields });
  const shippingOf = async (rules, quantities) => Number((await price(rules, quantities, SHIPPING)).shipping.total);

  it('is free for the cart, or when every item that ships is free', async () => {
    expect(await shippingOf([free(2, onItems(isSku('tea')))], { tea: 1, pot: 1 })).toBe(0);
    expect(await shippingOf([free(1, onItems(isSku('tea')))], { tea: 1, pot: 1 })).toBe(10);
    expect(await shippingOf([free(1, onItems(isSku('tea')))], { tea: 2, class: 1 })).toBe(0);
    expect(await shippingOf([free(1, { discount_qty: 1 })], { tea: 2 })).toBe(10);
  });

  it('is not charged when there is nothing to ship', async () => {
    expect(Number((await price([], { class: 1 }, SHIPPING)).grandTotal)).toBe(50);
  });

  it('can be the only thing that a coupon gives', async () => {
    const quote = await price([free(2, { coupon_codes: ['SHIP'] })], { tea: 1 }, { couponCode: 'ship' });
    expect(quote).toMatchObject({ isCouponApplied: true, hasFreeShipping: true });
  });

  it.each([
    [{ simple_action: 'by_fixed', discount_amount: 3 }, 12, 3],
    [{ simple_action: 'by_fixed', discount_amount: 30 }, 40, 10],
    [{ simple_action: 'cart_fixed', discount_amount: 15 }, 12, 3],
    [{ simple_action: 'buy_x_get_y', discount_amount: 1, discount_step: 3 }, 10, 2.5],
  ])('takes its part of %j', async (action, items, shipping) => {
    const quote = await price([{ ...action, apply_to_shipping: 1 }], { tea: 4 }, SHIPPING);
    expect([...discountsOf(quote), Number(quote.shipping.discount)]).toEqual([items, shipping]);
  });

  it('that a later rule makes free leaves the whole amount to the items', async () => {
    const quote = await price(
      [{ simple_action: 'cart_fixed', discount_amount: 15, apply_to_shipping: 1 }, free(2)],
      { tea: 4 },
      SHIPPING,
    );
    expect(discountsOf(quote)).toEqual([15]);
    expect(quote.items[0].appliedRuleIds).toEqual([1, 2]);
  });
});

describe('the rules file', () => {
  const exported = async () => JSON.parse(await workshop.get('Magento\\Rule\\Model\\RuleFile').export()).cart_rules;

  it('exports what it imported', async () => {
    const given = rule({
      discount_qty: 2,
      coupon_codes: ['A'],
      store_labels: { default: 'Spring' },
      ...onItems({ ...isSku('tea'), attribute_scope: 'parent' }),
    });
    await workshop.importRules({ cart_rules: [given] });
    const first = await exported();
    expect(first).toMatchObject([given]);
    await workshop.importRules({ cart_rules: first });
    expect(await exported()).toEqual(first);
  });

  it.each([
    [{ conditions: allOf('Combine', compare('Address', 'telephone', '==', '555')) }, '"telephone"'],
    [{ conditions: allOf('Combine', compare('Address', 'region_id', '==', '74')) }, 'region id 74'],
    [{ conditions: allOf('Combine', { type: 'Magento\\CustomerSegment\\Model\\Segment' }) }, 'CustomerSegment'],
    [{ conditions: allOf('Combine', isSku('tea')) }, 'Condition\\Product" is not supported here'],
    [onItems(compare('Product', 'flavour', '==', 'x')), '"flavour"'],
    [onItems({ ...isSku('tea'), attribute_scope: 'cousins' }), 'cousins'],
    [{ simple_action: 'to_fixed' }, 'to_fixed'],
    [{ discount_amount: -1 }, '"discount_amount"'],
    [{ discount_setp: 2 }, '"discount_setp"'],
    [{ coupon_type: 1, coupon_codes: ['A'] }, 'asks for none'],
    [{ coupon_codes: ['A', 'a'] }, 'used twice'],
  ])('refuses case %# with its line, and keeps the stored rules', async (fields, cause) => {
    const before = await exported();
    const { message, line } = await refusal(() => workshop.importRules({ cart_rules: [rule(fields)] }));
    expect(message).toContain(cause);
    expect(line).toBeGreaterThan(3);
    expect(await exported()).toEqual(before);
  });

  it.each([
    [{ discount_amount: 150 }, 'takes off 100%', 40],
    [{ simple_action: 'buy_x_get_y', discount_amount: 2, discount_step: 1 }, 'gives nothing', 0],
    [{ simple_action: 'buy_x_get_y', discount_amount: 0 }, 'gives nothing', 0],
  ])('warns of %j, and does as Magento does', async (fields, warning, discount) => {
    expect((await workshop.importRules({ cart_rules: [rule(fields)] }))[0].message).toContain(warning);
    expect(discountsOf(await price([fields], { tea: 4 }))).toEqual([discount]);
  });
});
