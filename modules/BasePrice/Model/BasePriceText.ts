import type Product from 'Magento_Catalog/Model/Product';
import Currency from 'Magento_Directory/Model/Currency';
import { type Decimal, max, min } from 'Magento_Directory/Model/decimal';
import { randomUUID } from 'node:crypto';
import type { Request } from 'vitrine';
import { basePriceOf, type Measure, readMeasure } from './measure';
import type { Units } from './units';

/** Something for sale, at the price that is shown for it. */
export interface Priced {
  readonly product: Product;
  /** A variant inherits the attributes that it lacks. */
  readonly parent?: Product;
  readonly price: Decimal;
}

type Measured = Priced & Measure;

const MAX_SMALL_REFERENCE = 1000;
const unitKeys = new WeakMap<Units, string>();

/** 0.1 kilogram reads better as 100 gram. */
function referenceOf({ referenceAmount, unit }: Measure): { amount: Decimal; label: string } {
  const inOwnUnit = referenceAmount.times(unit.rate);
  const isSmall = referenceAmount.lt(1) && inOwnUnit.lt(MAX_SMALL_REFERENCE) && inOwnUnit.mod(1).eq(0);
  return isSmall ? { amount: inOwnUnit, label: unit.name } : { amount: referenceAmount, label: unit.referenceLabel };
}

/** Fills the display template of one place: `product`, `category` or `cart`. The result is plain text. */
export default class BasePriceText {
  /** The same for as long as equal prices give equal texts. */
  readonly key: string;
  private readonly currency: Currency;
  private readonly template: string;

  constructor(
    private readonly request: Request,
    private readonly units: Units,
    place: string,
  ) {
    this.template = request.translate(request.store.config(`baseprice/${place}/template`) ?? '');
    if (!unitKeys.has(units)) unitKeys.set(units, randomUUID());
    this.key = `${unitKeys.get(units)} ${this.template}`;
    this.currency = Currency.of(request.store);
  }

  /** One line for each reference quantity, with a range where the items differ; none if no item has a measure. */
  lines(items: readonly Priced[]): string[] {
    const byReference = new Map<string, Measured[]>();
    for (const item of items) {
      const measure = readMeasure(this.units, item.product.attributeValues, item.parent?.attributeValues);
      if (typeof measure !== 'object') continue;
      const key = `${measure.referenceAmount} ${measure.unit.referenceLabel}`;
      byReference.set(key, [...(byReference.get(key) ?? []), { ...item, ...measure }]);
    }
    return [...byReference.values()].map((group) => {
      const values = this.placeholders(group);
      return this.template.replace(/\{\{(\w+)\}\}/g, (whole, name) => values.get(name) ?? whole);
    });
  }

  private placeholders(group: readonly Measured[]): Map<string, string> {
    const [first] = group;
    if (!first) return new Map();
    const { currency, request } = this;
    const span = (measure: (item: Measured) => Decimal, format: 'format' | 'formatNumber'): string => {
      const values = group.map(measure);
      return [...new Set([values.reduce(min), values.reduce(max)].map((value) => currency[format](value)))].join(' - ');
    };
    // Packs of 250 g and 1 kg are stated in the unit that they share.
    const isMixed = group.some(({ unit }) => unit !== first.unit);
    const reference = referenceOf(first);
    return new Map([
      ['unit_price', span((item) => basePriceOf(item.price, item), 'format')],
      ['reference_amount', currency.formatNumber(reference.amount)],
      ['reference_unit', request.translate(reference.label)],
      ['product_amount', span(({ amount, unit }) => (isMixed ? amount.div(unit.rate) : amount), 'formatNumber')],
      ['measure_unit', request.translate(isMixed ? first.unit.referenceLabel : first.unit.name)],
      ['product_price', span(({ price }) => price, 'format')],
    ]);
  }
}
