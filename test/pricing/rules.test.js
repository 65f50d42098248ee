import { describe, expect, test } from 'vitest';
import { refusal, vitrine } from '../support/project.js';
import { combine, condition, configurable, priceShop, rule, simple, taxRule, tier, vat } from './price-shop.js';

const shop = await priceShop(
  [
    simple('TEE', 100, {
      categories: 'Default Category/Men/Tops',
      additional_attributes: 'material=Cotton|Wool,sale=Yes',
    }),
    simple('007', 50, { categories: 'Default Category/Gear', additional_attributes: 'material=Steel,sale=No' }),
    configurable('PANT', { S: { price: 40 }, M: { price: 60 } }, { categories: 'Default Category/Men' }),
  ],
  {
    tiers: [tier('TEE', 5, 70)],
    config: { stores: { default: { name: 'One', website: 'base' }, de: { name: 'Two', website: 'de' } } },
  },
);
const use = (...rules) => shop.importRules({ catalog_rules: rules });

describe('catalog rules', () => {
  test.each([
    [[rule('by_percent', 33.333)], 66.67],
    [[rule('by_fixed', 120)], 0],
    [[rule('to_percent', 30)], 30],
    [[rule('to_fixed', 45)], 45],
    [[rule('to_fixed', 145)], 100],
    [[rule('by_percent', 50, { sort_order: 2 }), rule('by_fixed', 10, { sort_order: 1 })], 45],
    [[rule('by_fixed', 10, { stop_rules_processing: 1 }), rule('by_percent', 50)], 90],
    [[rule('by_fixed', 10, { stop_rules_processing: 1, to_date: '2001-01-01' }), rule('by_percent', 50)], 50],
    [[rule('by_fixed', 10, { is_active: 0 })], 100],
    [[rule('by_fixed', 10, { customer_group_ids: ['Wholesale'] })], 100],
    [[rule('by_fixed', 10, { website_ids: [2] })], 100],
    [[rule('by_fixed', 10, { website_ids: ['base'] })], 90],
  ])('%j makes 100 into %d', async (rules, expected) => {
    await use(...rules);
    expect(await shop.final('TEE')).toBe(expected);
  });

  const men = { category_paths: ['Default Category/Men'] };
  test.each([
    [condition('category_ids', '()', '99', men), ['TEE', 'PANT']],
    [condition('category_ids', '!()', '99', men), ['007']],
    [condition('sku', '==', 'pant'), ['PANT']],
    [condition('sku', '!=', 'PANT'), ['TEE', '007']],
    [condition('sku', '()', '7, TEE'), ['TEE']],
    [condition('name', '{}', 'EE'), ['TEE']],
    [condition('price', '>', '60'), ['TEE']],
    [condition('material', '==', 'Wool'), ['TEE']],
    [condition('material', '<=>', ''), ['PANT']],
    [condition('sale', '==', '1'), ['TEE']],
    [combine([condition('sku', '==', 'TEE'), condition('sku', '==', '007')], { aggregator: 'any' }), ['TEE', '007']],
    [combine([condition('sku', '==', 'TEE'), condition('sku', '==', '007')], { value: '0' }), ['PANT']],
  ])('%j matches %j', async (tested, expected) => {
    await use(rule('to_fixed', 1, { conditions: combine([tested]) }));
    const matched = [];
    for (const sku of ['TEE', '007', 'PANT']) if ((await shop.range(sku))[0] === 1) matched.push(sku);
    expect(matched).toEqual(expected);
  });

  test('only the products that a dated rule matches expire with it', async () => {
    await use(rule('by_fixed', 1, { from_date: '2040-01-01', conditions: condition('sku', '==', 'TEE') }));
    const expiry = async (sku) => {
      const { product, prices, context } = await shop.open(sku);
      prices.range(product);
      return context.dependencies.expiresAt;
    };
    expect([await expiry('TEE'), await expiry('007')]).toEqual([Date.parse('2040-01-01'), Number.POSITIVE_INFINITY]);
  });
});

describe('rules:import', () => {
  const having = (conditions) => rule('by_fixed', 1, { conditions });
  test.each([
    [having({ type: 'Acme\\Weather' }), 'The condition "Acme\\Weather" is not supported'],
    [having(condition('materal', '==', 'Wool')), 'No product has the attribute "materal"'],
    [having(condition('sku', '~=', 'x')), 'The operator "~=" is not supported'],
    [having(condition('size', '==', '168')), '"size" is compared with the id 168'],
    [having(condition('price', '>', 'cheap')), 'needs a number'],
    [having(condition('category_ids', '==', '1', { category_paths: ['Nowhere'] })), 'There is no category "Nowhere"'],
    [rule('by_magic', 1), 'not "by_magic"'],
    [rule('by_percent', 101), 'a percentage up to 100'],
    [rule('by_fixed', -1), 'a number of 0 or more'],
    [rule('by_fixed', 1, { to_date: '2030-02-30' }), 'needs a date'],
    [rule('by_fixed', 1, { from_date: '2030-02-02', to_date: '2030-02-01' }), 'before it starts'],
    [rule('by_fixed', 1, { website_ids: [3] }), 'There is no website "3"'],
    [rule('by_fixed', 1, { too_date: '2030-01-01' }), '"too_date" is not supported'],
  ])('refuses %j', async (bad, message) => {
    const diagnostic = await refusal(() => use(bad));
    expect(diagnostic.message).toContain(message);
    expect(diagnostic.line).toBeGreaterThan(2);
  });

  test('a mistake in a later section leaves the earlier ones as they were', async () => {
    await use(rule('by_fixed', 10));
    const bad = { catalog_rules: [], tax: { rules: [taxRule('Missing')] } };
    expect((await refusal(() => shop.importRules(bad))).message).toBe('There is no tax rate "Missing".');
    expect(await shop.final('TEE')).toBe(90);
  });

  test('an export gives the same prices in a shop with other category ids', async () => {
    const conditions = combine([condition('category_ids', '()', '1', { category_paths: ['Default Category/Gear'] })]);
    await shop.importRules({ ...vat(19), catalog_rules: [rule('by_percent', 10, { conditions, website_ids: [1] })] });
    const exported = JSON.parse((await vitrine(shop.root, ['rules:export'])).stdout);
    const other = await priceShop([simple('CUP', 50, { categories: 'Default Category/Gear' }), simple('REST', 50)], {
      rules: exported,
    });
    expect([await other.final('CUP'), await other.final('REST')]).toEqual([45, 50]);
    const again = JSON.parse(await other.get('Magento\\Rule\\Model\\RuleFile').export());
    expect(again.tax).toEqual(exported.tax);
    expect(again.tax.rates).toMatchObject([{ code: 'VAT', rate: '19' }]);
  });
});

describe('price:explain', () => {
  test('shows each layer and the winner', async () => {
    await use(rule('by_percent', 40, { name: 'Spring', from_date: '2040-03-01', customer_group_ids: [2] }));
    const explain = async (...args) =>
      (await vitrine(shop.root, ['price:explain', 'TEE', '--group', 'Wholesale', ...args])).stdout;
    const before = await explain('--qty', '5', '--at', '2040-02-29 23:59');
    expect(before).toMatch(/tier_price +70\.00 +WINS/);
    expect(before).toMatch(/catalog_rule_price +60\.00 +does not apply +"Spring"/);
    expect(before).toContain('Next boundary: 2040-03-01 00:00:00 UTC');
    expect(await explain('--at', '2040-03-01')).toMatch(/catalog_rule_price +60\.00 +WINS/);
  });

  test.each([
    [['NOPE'], 'There is no product "NOPE"'],
    [['TEE', '--group', 'Wholsale'], 'Did you mean "Wholesale"'],
    [['TEE', '--at', 'soon'], '"soon" is not a date'],
    [['TEE', '--qty', '0'], '--qty takes a number above 0'],
  ])('refuses %j', async (args, message) => {
    expect(await vitrine(shop.root, ['price:explain', ...args])).toMatchObject({
      ok: false,
      stderr: expect.stringContaining(message),
    });
  });
});
