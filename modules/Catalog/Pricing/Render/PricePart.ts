import type { DecimalSource } from 'Magento_Directory/Model/decimal';
import { type Html, Template } from 'vitrine';
import type PriceBook from '../../Model/Pricing/PriceBook';
import type Product from '../../Model/Product';
import type PriceRenderer from './PriceRenderer';
import { type SaleableItem, saleableItem } from './saleable-item';

export type Arguments = Readonly<Record<string, unknown>>;

/** Later ones win. Spreading objects of so many shapes is several times slower. */
export const mergeArguments = (...sets: readonly Arguments[]): Arguments => Object.assign({}, ...sets);

export interface PriceSubject {
  readonly renderer: PriceRenderer;
  readonly product: Product;
  readonly priceCode: string;
}

/** What price boxes, amounts and adjustments have in common. `PriceRenderer` makes them, with the call's arguments. */
export default abstract class PricePart extends Template {
  protected readonly subject = this.data.subject as PriceSubject;
  readonly product = this.subject.product;
  readonly priceCode = this.subject.priceCode;

  get prices(): PriceBook {
    return this.subject.renderer.prices;
  }

  getSaleableItem(): SaleableItem {
    return saleableItem(this.product, this.prices);
  }

  /** Text, or with `includeContainer` a `span.price`. */
  formatCurrency(value: DecimalSource, includeContainer = false): Html | string {
    const text = this.prices.currency.format(value);
    return includeContainer
      ? this.renderTemplate('Magento_Catalog::product/price/amount/currency.phtml', { text })
      : text;
  }

  formatNumber(value: DecimalSource): string {
    return this.prices.currency.formatNumber(value);
  }

  getDisplayCurrencyCode(): string {
    return this.prices.currency.code;
  }
}
