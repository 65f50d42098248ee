import fc from 'fast-check';
import { expect, test } from 'vitest';
import { priceSteps } from '../../modules/LayeredNavigation/Model/Facet/price-steps';

const stepsFor = (prices) => priceSteps(new Int32Array(prices.keys()), new Float64Array(prices));
const startsFor = (prices) => stepsFor(prices).map(({ from }) => from);

test('steps suit narrow, wide and uniform prices', () => {
  expect(startsFor([41, 42, 43, 44, 45, 46, 47, 48, 49])).toEqual([0, 42, 44, 46, 48]);
  expect(startsFor([2, 4, 6, 9, 14, 19, 38, 55, 480, 9000])).toEqual([0, 6, 15, 40, 400]);
  expect([startsFor([30, 30]), startsFor([])]).toEqual([[0], [0]]);
});

test('every price is in exactly one of at most five steps', () => {
  const prices = fc.array(
    fc.nat(5_000_000).map((cents) => cents / 100),
    { maxLength: 600, size: 'max' },
  );
  const property = fc.property(prices, (all) => {
    const steps = stepsFor(all);
    return (
      steps.length <= 5 &&
      all.every((price) => steps.filter(({ from, to }) => price >= from && price < to).length === 1)
    );
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});
