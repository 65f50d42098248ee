import { beforeAll, describe, expect, it } from 'vitest';
import { projectWith } from '../storefront/support.js';
import { vitrine } from '../support/project.js';
import { EVERYTHING, idIn, messagesOf, serveAdmin, textsOf, valuesIn } from './support.js';

const SAVED = 'Your changes were saved.';
const CATALOG = '/admin/catalog_rule/promo_catalog/';
const CART = '/admin/sales_rule/promo_quote/';
const CONDITION = 'Magento\\SalesRule\\Model\\Rule\\Condition';

const item = (attribute, operator, value, more) => ({
  type: `${CONDITION}\\Product`,
  attribute,
  operator,
  value,
  ...more,
});
const imported = {
  name: 'Imported',
  ...{ is_active: 0, simple_action: 'by_fixed', discount_amount: 2, times_used: 4, coupon_codes: ['OLD'] },
  ...{ to_date: '2031-01-01 17:30', store_labels: { default: 'Two off' } },
  conditions: {
    type: `${CONDITION}\\Combine`,
    aggregator: 'any',
    value: '0',
    conditions: [
      { type: `${CONDITION}\\Address`, attribute: 'region_id', operator: '()', value: 'MI,NY' },
      { type: `${CONDITION}\\Product\\Found`, value: '0', conditions: [item('url_key', '{}', '"><b>')] },
      {
        ...{ type: `${CONDITION}\\Product\\Subselect`, attribute: 'qty', operator: '()', value: '2,4' },
        conditions: [item('sku', '==', 'mug', { attribute_scope: 'parent' })],
      },
    ],
  },
  actions: item('quote_item_qty', '>', '1'),
};

let admin;
let owner;

beforeAll(async () => {
  const products = [
    { sku: 'mug', name: 'Mug', price: 20, categories: 'Default Category/Kitchen' },
    { sku: 'cap', name: 'Cap', price: 30, categories: 'Default Category/Clothes' },
  ];
  const root = await projectWith(products, { 'rules.json': JSON.stringify({ cart_rules: [imported] }) });
  expect((await vitrine(root, ['rules:import', `${root}/rules.json`])).stdout).toContain('1 cart rule');
  admin = await serveAdmin(root);
  owner = await admin.userWith(EVERYTHING);
}, 120_000);

const priceOn = async (path) => textsOf(await admin.visitor().get(path), '.products [data-price-type=finalPrice]')[0];

/** Chooses a condition by its label and presses Add. */
function add(page, path, label, changes = {}) {
  const option = page.$(`[name="${path}.add"] option`).filter((_, one) => page.$(one).text() === label);
  return owner.save(page, { ...changes, [`${path}.add`]: option.attr('value'), refresh: '' });
}

async function cartRules() {
  const row = admin.app.db.selectFrom('rule_section').select('data').where('name', '=', 'cart_rules');
  return JSON.parse((await row.executeTakeFirstOrThrow()).data);
}

describe('catalog rules', () => {
  it('are built condition by condition, change listed prices, and hold on to their categories', async () => {
    const blank = await owner.open(`${CATALOG}new`);
    const page = await add(blank, 'conditions', 'Category', { name: 'Kitchen week', discount_amount: 25 });
    expect(messagesOf(await owner.save(page))).toContain('needs a category');
    const kitchen = page.$('.condition label:contains(Kitchen) input').val();
    const saved = await owner.save(page, { 'conditions.0.value': kitchen });
    expect([await priceOn('/kitchen.html'), await priceOn('/clothes.html')]).toEqual(['$15.00', '$30.00']);
    expect(messagesOf(await owner.run('/admin/catalog/category/', 'delete', [kitchen]))).toContain(
      '"Kitchen week" uses',
    );

    await owner.save(await owner.save(saved, { refresh: 'remove conditions.0' }));
    expect(await priceOn('/clothes.html')).toBe('$22.50');
    await owner.run(CATALOG, 'disable', [idIn(saved)]);
    expect(await priceOn('/clothes.html')).toBe('$30.00');
  });

  it('never give a deleted rule’s id to another', async () => {
    const create = async () =>
      idIn(await owner.save(`${CATALOG}new`, { name: 'Later', discount_amount: 1, from_date: '2099-01-01' }));
    const first = await create();
    expect(textsOf(await owner.open(`${CATALOG}?q=later`), 'td .badge')).toEqual(['Scheduled']);
    await owner.run(CATALOG, 'delete', [first]);
    expect(await create()).toBe(first + 1);
  });
});

describe('cart rules', () => {
  it('keep all that an imported rule holds', async () => {
    const [before] = await cartRules();
    const page = await owner.save(`${CART}edit/id/1`, { name: 'Renamed' });
    expect(messagesOf(page)).toBe(SAVED);
    expect(page.$('.condition b').length).toBe(0);
    const actions = {
      type: `${CONDITION}\\Product\\Combine`,
      aggregator: 'all',
      value: '1',
      conditions: [before.actions],
    };
    expect(await cartRules()).toEqual([{ ...before, name: 'Renamed', actions }]);
  });

  it('give their discount for a generated coupon, on their conditions', async () => {
    const fields = { name: 'Caps', discount_amount: 10, coupon_type: 2, new_codes: 3, label_default: 'Cap deal' };
    let page = await add(await owner.open(`${CART}new`), 'conditions', 'It has a certain item', fields);
    page = await add(page, 'conditions.0', 'SKU');
    page = await add(page, 'actions', 'SKU', { 'conditions.0.0.value': 'mug' });
    page = await owner.save(page, { 'actions.0.value': 'cap' });
    const codes = valuesIn(page, 'coupon_codes')[0].split(/\s+/);
    expect(new Set(codes).size).toBe(3);

    const shopper = admin.visitor();
    async function buyAndRedeem(sku) {
      const form = (await shopper.get(`/${sku}.html`)).$('#product_addtocart_form');
      await shopper.post(
        form.attr('action'),
        form.serializeArray().map(({ name, value }) => [name, value]),
      );
      await shopper.post('/checkout/cart/couponPost/', { coupon_code: codes[1] });
      return textsOf(await shopper.get('/checkout/cart/'), '.cart-totals').join();
    }
    expect(await buyAndRedeem('cap')).not.toContain('Cap deal');
    expect(await buyAndRedeem('mug')).toMatch(/Cap deal.*\$3\.00.*\$47\.00/);
  });

  it.each([
    [{ coupon_type: 2, coupon_codes: 'old' }, 'The code "old" belongs to the rule'],
    [{ coupon_type: 2, coupon_codes: 'A\na' }, 'Coupon Codes: The coupon "a" is used twice.'],
    [{ coupon_codes: 'FREE' }, 'everyone would get the discount'],
    [{ discount_amount: 101 }, 'A percentage is at most 100.'],
    [{ from_date: '2030-02-01', to_date: '2030-01-01' }, 'It ends before it starts.'],
    [{ 'actions.0': '{"type":"Unknown"}' }, 'The condition "Unknown" is not supported here.'],
  ])('refuse %j', async (fields, message) => {
    const before = await cartRules();
    expect(messagesOf(await owner.save(`${CART}new`, { name: 'Refused', discount_amount: 5, ...fields }))).toContain(
      message,
    );
    expect(await cartRules()).toEqual(before);
  });
});
