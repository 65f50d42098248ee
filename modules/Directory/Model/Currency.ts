import { LRUCache } from 'lru-cache';
import type { Store } from 'vitrine';
import { type Decimal, type DecimalSource, decimal, round } from './decimal';

type Formatter = (digits: string) => string;

// Intl takes a string exactly, whereas a number would pass through binary.
function remembering(format: Intl.NumberFormat): Formatter {
  const memoMethod = (digits: string): string => format.format(digits as Intl.StringNumericLiteral);
  const texts = new LRUCache<string, string>({ max: 5000, memoMethod });
  return (digits) => texts.get(digits) ?? texts.memo(digits);
}

const currencies = new Map<string, Currency>();

/** A store's currency, written as its locale writes money. */
export default class Currency {
  /** Decimal places: 2 for EUR, 0 for JPY. */
  readonly precision: number;
  /** The `priceFormat` with which `Magento_Catalog/js/price-utils` writes money the same way. */
  readonly browserFormat: Readonly<Record<string, string | number>>;
  private readonly money: Formatter;
  private readonly plain: Formatter;

  private constructor(
    /** As `EUR`. */
    readonly code: string,
    languageTag: string,
  ) {
    const money = new Intl.NumberFormat(languageTag, { style: 'currency', currency: code });
    this.money = remembering(money);
    this.plain = remembering(new Intl.NumberFormat(languageTag, { maximumFractionDigits: 6 }));
    this.precision = money.resolvedOptions().maximumFractionDigits ?? 2;
    const parts = money.formatToParts(1_000_000);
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

  /**
   * `code` is for amounts that were fixed in a currency, as an order's are.
   *
   * @example Currency.of(request.store).format('1234.5') // $1,234.50
   */
  static of(store: Store, code = store.config('currency/options/base') || 'USD'): Currency {
    const key = `${code} ${store.locale}`;
    const currency = currencies.get(key) ?? new Currency(code, store.languageTag);
    currencies.set(key, currency);
    return currency;
  }

  round(amount: DecimalSource): Decimal {
    return round(decimal(amount), this.precision);
  }

  format(amount: DecimalSource): string {
    return this.money(this.round(amount).toFixed());
  }

  /** A quantity or a percentage in the same locale: `0,75`. */
  formatNumber(value: DecimalSource): string {
    return this.plain(decimal(value).toFixed());
  }
}
