import { LRUCache } from 'lru-cache';
import type { Store } from 'vitrine';
import { type Decimal, type DecimalSource, decimal, round } from './decimal';

const currencies = new Map<string, Currency>();

/** A store's currency, written as its locale writes money. */
export default class Currency {
  /** Decimal places: 2 for EUR, 0 for JPY. */
  readonly precision: number;
  /** The `priceFormat` with which `Magento_Catalog/js/price-utils` writes money the same way. */
  readonly browserFormat: Readonly<Record<string, string | number>>;
  private readonly money: Intl.NumberFormat;
  private readonly plain: Intl.NumberFormat;
  private readonly formatted = new LRUCache<string, string>({ max: 5000 });

  private constructor(
    /** As `EUR`. */
    readonly code: string,
    languageTag: string,
  ) {
    this.money = new Intl.NumberFormat(languageTag, { style: 'currency', currency: code });
    this.plain = new Intl.NumberFormat(languageTag, { maximumFractionDigits: 6 });
    this.precision = this.money.resolvedOptions().maximumFractionDigits ?? 2;
    const parts = this.money.formatToParts(1_000_000);
    const symbol = (wanted: string): string => parts.find(({ type }) => type === wanted)?.value ?? '';
    const pattern = parts.map(({ type, value }) => (/^(currency|literal)$/.test(type) ? value : '%s')).join('');
    this.browserFormat = {
      pattern: pattern.replace(/(%s)+/, '%s'),
      precision: this.precision,
      requiredPrecision: this.precision,
      decimalSymbol: symbol('decimal'),
      groupSymbol: symbol('group'),
      locale: languageTag,
    };
  }

  /** @example Currency.of(request.store).format('1234.5') // $1,234.50 */
  static of(store: Store): Currency {
    const code = store.config('currency/options/base') || 'USD';
    const key = `${code} ${store.locale}`;
    const currency = currencies.get(key) ?? new Currency(code, store.languageTag);
    currencies.set(key, currency);
    return currency;
  }

  round(amount: DecimalSource): Decimal {
    return round(decimal(amount), this.precision);
  }

  format(amount: DecimalSource): string {
    // Intl takes a string exactly, whereas a number would pass through binary.
    const digits = this.round(amount).toFixed() as Intl.StringNumericLiteral;
    let text = this.formatted.get(digits);
    if (text === undefined) {
      text = this.money.format(digits);
      this.formatted.set(digits, text);
    }
    return text;
  }

  /** A quantity or a percentage in the same locale: `0,75`. */
  formatNumber(value: DecimalSource): string {
    return this.plain.format(decimal(value).toFixed() as Intl.StringNumericLiteral);
  }
}
