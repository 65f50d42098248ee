import Big from 'big.js';
import fc from 'fast-check';
import { beforeAll, expect, it } from 'vitest';
import { openWorkshop, ruleData, taxClassOf, taxSection } from './workshop.js';

const SEED = 20_240_607;
const RATES = [0, 7, 8.25, 19];
const SETTINGS = ['unit', 'row', 'total'].flatMap((algorithm) =>
  [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => ({
    algorithm,
    pricesIncludeTax: Boolean(bits & 1),
    taxAfterDiscount: Boolean(bits & 2),
    discountOnPriceInclTax: Boolean(bits & 4),
  })),
);

const money = (most) => fc.integer({ min: 1, max: most * 100 }).map((cents) => (cents / 100).toFixed(2));
const SIMPLE = fc
  .sample(fc.tuple(fc.oneof(money(1), money(90)), fc.constantFrom(...RATES)), { seed: SEED, numRuns: 12 })
  .map(([price, rate], index) => ({ sku: `p${index}`, price, taxClass: taxClassOf(rate), isQtyDecimal: true }));
const selections = SIMPLE.slice(0, 3).map(({ sku }, index) => ({
  sku,
  qty: String(index + 1),
  price: '0',
  isPercent: false,
}));
const CRATE = {
  sku: 'crate',
  type: 'bundle',
  isQtyDecimal: true,
  bundleOptions: [{ title: 'All', type: 'checkbox', isRequired: true, selections }],
};
const SKUS = [...SIMPLE, CRATE].map(({ sku }) => sku);
const everyPart = ({ bundle }) =>
  bundle && { [`bundle_option[${bundle.options[0].id}]`]: bundle.options[0].selections.map(({ id }) => String(id)) };

const line = fc.record({
  sku: fc.constantFrom(...SKUS),
  qty: fc.oneof(fc.integer({ min: 1, max: 9 }), money(3)),
  choices: fc.constant(everyPart),
});
const action = fc.oneof(
  fc.record({ action: fc.constant('by_percent'), amount: fc.constantFrom(0, 10, 12.5, 33, 100) }),
  fc.record({ action: fc.constantFrom('by_fixed', 'cart_fixed'), amount: money(150) }),
  fc.constant({ action: 'buy_x_get_y', amount: 1, step: 2 }),
);
const scope = fc.record({
  step: fc.constantFrom(0, 0, 2),
  maxQty: fc.constantFrom(0, 0, 1, 3),
  stopFurtherRules: fc.boolean(),
  applyToShipping: fc.boolean(),
  skus: fc.option(fc.subarray(SKUS, { minLength: 1 }), { freq: 2 }),
});
const cart = fc.record({
  settings: fc.constantFrom(...SETTINGS),
  lines: fc.array(line, { minLength: 1, maxLength: 5 }),
  shipping: fc.option(fc.record({ amount: money(10), taxRate: fc.constantFrom(...RATES).map(String) }), {
    nil: undefined,
  }),
});
const rules = fc.array(
  fc.tuple(scope, action).map((parts) => Object.assign({}, ...parts)),
  { maxLength: 3 },
);

let workshop;
beforeAll(async () => {
  workshop = await openWorkshop(SETTINGS);
  await workshop.importRules({ tax: taxSection(RATES) });
  await workshop.saveProducts([...SIMPLE, CRATE]);
});

const sum = (amounts) => amounts.reduce((total, amount) => total.plus(amount), new Big(0));
const price = ({ settings, lines, shipping }) => workshop.price(workshop.context(settings), lines, { shipping });
const useRules = (list) => workshop.importRules({ cart_rules: list.map((rule, index) => ruleData(rule, index)) });
const check = (numRuns, ...parts) => fc.assert(fc.asyncProperty(...parts), { seed: SEED, numRuns });

it('totals add up in whole cents, and no line is negative', () =>
  check(30, rules, fc.array(cart, { minLength: 8, maxLength: 8 }), async (list, carts) => {
    await useRules(list);
    for (const given of carts) {
      const quote = await price(given);
      const { subtotal, discount, tax, discountTaxCompensation, shipping, grandTotal } = quote;
      expect(sum([subtotal, discount.neg(), tax, discountTaxCompensation, shipping?.rowTotal ?? 0]).toFixed()).toBe(
        grandTotal.toFixed(),
      );
      expect(sum([...quote.taxes.values()].map(({ amount }) => amount)).toFixed()).toBe(tax.toFixed());
      for (const charge of [...quote.charges, ...quote.items.flatMap((item) => item.charged)])
        for (const amount of [charge.rowTotal, charge.rowTotalInclTax, charge.discount, charge.tax, charge.total])
          expect(amount.toFixed()).toMatch(/^\d+(\.\d\d?)?$/);
    }
  }));

it('without rules, the shopper pays the subtotal and shipping that are shown with tax', async () => {
  await useRules([]);
  await check(100, cart, async (given) => {
    const { subtotalInclTax, shipping, grandTotal } = await price(given);
    expect(subtotalInclTax.plus(shipping?.rowTotalInclTax ?? 0).toFixed()).toBe(grandTotal.toFixed());
  });
});

it('a whole-cart amount is shared out to the last cent', () =>
  check(
    40,
    money(300),
    fc.array(
      fc.record({
        sku: fc.constantFrom(...SKUS),
        qty: fc.integer({ min: 1, max: 5 }),
        choices: fc.constant(everyPart),
      }),
      { minLength: 1, maxLength: 6 },
    ),
    async (amount, lines) => {
      await useRules([{ action: 'cart_fixed', amount }]);
      const { discount, subtotal } = await price({ lines });
      expect(Number(discount)).toBe(Math.min(amount, subtotal));
    },
  ));
