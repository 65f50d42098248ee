import type PriceBook from 'Magento_Catalog/Model/Pricing/PriceBook';
import type { Amount } from 'Magento_Catalog/Model/Pricing/types';
import type Product from 'Magento_Catalog/Model/Product';
import type PriceRenderer from 'Magento_Catalog/Pricing/Render/PriceRenderer';
import { priceRendererOf } from 'Magento_Catalog/Pricing/Render/PriceRenderer';
import type { Decimal } from 'Magento_Directory/Model/decimal';
import { fail, type Html } from 'vitrine';
import Form from './Form';

/** A part of the product form that shows prices. */
export default class PricedForm extends Form {
  /** A price box for a product other than the page's. */
  renderPrice(priceCode: string, product: Product): Html {
    return this.renderer.render(priceCode, product, { zone: 'item_list' });
  }

  /** Without its sign. */
  renderSurcharge(amount: Amount, priceCode = 'custom_option_price'): Html | undefined {
    const product = this.getProduct();
    return product && this.renderer.renderAmount(absolute(amount), priceCode, product);
  }

  formatAmount({ value }: Amount): string {
    return this.prices.currency.format(value);
  }

  /** As `+ $6.75`, for where markup cannot go. */
  formatSurcharge(amount: Amount): string {
    return `${this.getSign(amount)} ${this.formatAmount(absolute(amount))}`;
  }

  getSign({ value }: Amount): string {
    return value.lt(0) ? '−' : '+';
  }

  /** An entered amount as the store shows it with the tax of `product`, or nothing if it is 0. */
  protected surcharge(entered: Decimal, product: Product): Amount | undefined {
    return entered.eq(0) ? undefined : this.prices.amount(entered, product);
  }

  protected get prices(): PriceBook {
    return this.renderer.prices;
  }

  protected get renderer(): PriceRenderer {
    return (
      priceRendererOf(this.layout) ?? fail('cart/no-prices', 'The product form needs "product.price.render.default".')
    );
  }
}

function absolute({ value, inclTax, exclTax, entered }: Amount): Amount {
  return { value: value.abs(), inclTax: inclTax.abs(), exclTax: exclTax.abs(), entered: entered.abs() };
}
