import Big from 'big.js';

/** An exact decimal number. It is a big.js value: `plus`, `minus`, `times`, `div`, `lt`, `eq`, `toFixed`. */
export type Decimal = Big;
export type DecimalSource = Big | string | number;

export const decimal = (value: DecimalSource): Decimal => (value instanceof Big ? value : new Big(value));

export const ZERO = decimal(0);
export const ONE = decimal(1);
export const HUNDRED = decimal(100);
const HUNDREDTH = decimal('0.01');

/** Halves go away from zero. */
export const round = (value: Decimal, places = 2): Decimal => value.round(places, Big.roundHalfUp);

export const roundDown = (value: Decimal, places: number): Decimal => value.round(places, Big.roundDown);

/** Not rounded. */
export const percentOf = (amount: Decimal, percent: DecimalSource): Decimal => amount.times(percent).times(HUNDREDTH);

export const sum = (values: readonly Decimal[]): Decimal => values.reduce((total, value) => total.plus(value), ZERO);

export const min = (a: Decimal, b: Decimal): Decimal => (b.lt(a) ? b : a);

export const max = (a: Decimal, b: Decimal): Decimal => (b.gt(a) ? b : a);

/** Reads plain notation such as `-12.50`, and nothing else. */
export const parseDecimal = (text: string): Decimal | undefined =>
  /^-?(\d{1,15}(\.\d{0,20})?|\.\d{1,20})$/.test(text) ? new Big(text) : undefined;

/** The first of the items with the lowest value. */
export function lowestBy<T>(items: readonly T[], measure: (item: T) => Decimal): T | undefined {
  return items.reduce<T | undefined>(
    (best, item) => (best && measure(best).lte(measure(item)) ? best : item),
    undefined,
  );
}

/** The first of the items with the highest value. */
export function highestBy<T>(items: readonly T[], measure: (item: T) => Decimal): T | undefined {
  return items.reduce<T | undefined>(
    (best, item) => (best && measure(best).gte(measure(item)) ? best : item),
    undefined,
  );
}
