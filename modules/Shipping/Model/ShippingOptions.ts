import { type Decimal, ZERO } from 'Magento_Directory/Model/decimal';
import type { CartContents } from 'Magento_Quote/Model/CartContents';
import QuoteBuilder from 'Magento_Quote/Model/QuoteBuilder';
import TotalsCollector from 'Magento_Quote/Model/TotalsCollector';
import { type Context, inject } from 'vitrine';
import Rates from './Rates';

export interface ShippingOption {
  readonly method: string;
  readonly title: string;
  /** As the totals will show it: with or without tax, and nothing if a cart rule makes it free. */
  readonly price: Decimal;
}

/** The shipping methods from which a shopper chooses. */
export default class ShippingOptions {
  private readonly rates = inject(Rates);
  private readonly builder = inject(QuoteBuilder);
  private readonly totals = inject(TotalsCollector);

  async getFor(context: Context, contents: CartContents): Promise<ShippingOption[]> {
    if (!contents.destination) return [];
    const unshipped = { ...contents, shippingMethod: undefined, shipping: undefined };
    const rates = await this.rates.collect(await this.builder.build(context, unshipped));
    return Promise.all(
      rates.map(async (shipping) => {
        const rows = this.totals.shownRows(await this.builder.build(context, { ...unshipped, shipping }));
        const price = rows.findLast(({ code }) => code === 'shipping' || code === 'shipping_incl_tax')?.value ?? ZERO;
        return { method: shipping.method, title: shipping.title, price };
      }),
    );
  }
}
