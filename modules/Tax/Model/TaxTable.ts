import type { CustomerGroup } from 'Magento_Customer/Model/GroupRepository';
import { type Decimal, decimal, HUNDRED, percentOf, sum, ZERO } from 'Magento_Directory/Model/decimal';
import type { Store } from 'vitrine';
import { covers, type Destination, narrowness, originOf, taxedPlace } from './destination';
import type { TaxData, TaxRate, TaxRule } from './tax-data';

export interface AppliedRate {
  readonly code: string;
  readonly title: string;
  /** Of the net price, so more than the nominal rate if it taxes earlier taxes. */
  readonly percent: Decimal;
}

export interface Rate {
  /** The sum of `applied`. */
  readonly percent: Decimal;
  readonly applied: readonly AppliedRate[];
}

const includesName = (names: readonly string[], name?: string): boolean =>
  names.some((candidate) => candidate.toLowerCase() === name?.toLowerCase());

/** The tax rates of one store and customer group. A product class is a name, as `Taxable Goods`, or an id. */
export default class TaxTable {
  private readonly rules: readonly TaxRule[];
  private readonly rates: ReadonlyMap<string, TaxRate>;
  private readonly usualRates = new Map<string, Rate>();

  constructor(
    readonly data: TaxData,
    private readonly store: Store,
    group: CustomerGroup,
  ) {
    const customerClass = data.classes.find(({ id }) => id === group.taxClassId)?.name;
    this.rules = data.rules
      .filter((rule) => includesName(rule.customerClasses, customerClass))
      .sort((a, b) => a.priority - b.priority || a.position - b.position);
    this.rates = new Map(data.rates.map((rate) => [rate.code, rate]));
  }

  /** Without a destination, the store's default one. Without a class, the default class; `None` and `0` are untaxed. */
  rate(productClass?: string, destination?: Destination): Rate {
    const find = (): Rate => this.find(productClass, taxedPlace(this.store, destination));
    return destination ? find() : this.usual(`default ${productClass}`, find);
  }

  /** The rate that entered prices hold, where they include tax: the shop's own, or with cross-border trade the buyer's. */
  includedRate(productClass?: string, destination?: Destination): Rate {
    if (this.store.isSetFlag('tax/calculation/cross_border_trade_enabled')) return this.rate(productClass, destination);
    return this.usual(`origin ${productClass}`, () => this.find(productClass, originOf(this.store)));
  }

  private usual(key: string, find: () => Rate): Rate {
    const rate = this.usualRates.get(key) ?? find();
    this.usualRates.set(key, rate);
    return rate;
  }

  private find(productClass: string | undefined, place: Destination): Rate {
    const wanted = productClass ?? this.store.config('tax/classes/default_product_tax_class');
    const name = this.data.classes.find(({ id }) => String(id) === wanted)?.name ?? wanted;
    const applied: AppliedRate[] = [];
    let earlier = { priority: Number.NaN, percent: ZERO };
    for (const rule of this.rules.filter(({ productClasses }) => includesName(productClasses, name))) {
      const rate = this.narrowestRate(rule, place);
      if (!rate || applied.some(({ code }) => code === rate.code)) continue;
      if (rule.priority !== earlier.priority)
        earlier = { priority: rule.priority, percent: sum(applied.map(({ percent }) => percent)) };
      const percent = rule.isOnSubtotal
        ? decimal(rate.percent)
        : percentOf(HUNDRED.plus(earlier.percent), rate.percent);
      applied.push({ code: rate.code, title: rate.titles?.[this.store.code] ?? rate.code, percent });
    }
    return { percent: sum(applied.map(({ percent }) => percent)), applied };
  }

  private narrowestRate(rule: TaxRule, place: Destination): TaxRate | undefined {
    return rule.rateCodes
      .flatMap((code) => this.rates.get(code) ?? [])
      .filter((rate) => covers(rate, place))
      .sort((a, b) => narrowness(b) - narrowness(a) || decimal(b.percent).cmp(a.percent))[0];
  }
}
