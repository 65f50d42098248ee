import { type Decimal, decimal, HUNDRED, percentOf } from 'Magento_Directory/Model/decimal';
import type Quote from 'Magento_Quote/Model/Quote';
import { inject } from 'vitrine';
import { DISPLAY } from '../../Pricing/Adjustment';
import Calculation from '../Calculation';
import type { Destination } from '../destination';
import type { Rate } from '../TaxTable';
import type { Taxable } from './Calculator';

const destinationOf = ({ context, contents, billingAddress }: Quote): Destination | undefined =>
  (context.store.config('tax/calculation/based_on') === 'billing' && billingAddress) || contents.destination;

/** Finds the rates of a cart's charges. */
export default class Taxables {
  private readonly calculation = inject(Calculation);

  async ofItems(quote: Quote): Promise<Taxable[]> {
    const { context, items, currency } = quote;
    const destination = destinationOf(quote);
    const table = await this.calculation.prepare(context);
    const isGross = context.store.isSetFlag('tax/calculation/price_includes_tax');
    const showsGross = context.store.config('tax/display/type') !== DISPLAY.excluding;
    return items
      .flatMap((item) => item.charged)
      .map((charge) => {
        const { enteredPrice, purchased } = charge;
        const rate = table.rate(purchased.taxClass, destination);
        if (isGross)
          return { charge, rate, includedPercent: table.includedRate(purchased.taxClass, destination).percent };
        if (!showsGross || currency.round(enteredPrice).eq(enteredPrice)) return { charge, rate };
        return { charge, rate, shownGross: currency.round(percentOf(enteredPrice, HUNDRED.plus(rate.percent))) };
      });
  }

  /** One or none. */
  async ofShipping(quote: Quote): Promise<Taxable[]> {
    const { context, contents, shipping: charge } = quote;
    if (!charge) return [];
    const isGross = context.store.isSetFlag('tax/calculation/shipping_includes_tax');
    if (contents.shipping?.taxRate !== undefined) {
      const rate = await this.statedRate(quote, decimal(contents.shipping.taxRate));
      return [{ charge, rate, includedPercent: isGross ? rate.percent : undefined }];
    }
    const table = await this.calculation.prepare(context);
    const taxClass = context.store.config('tax/classes/shipping_tax_class') || '0';
    const includedPercent = isGross ? table.includedRate(taxClass, destinationOf(quote)).percent : undefined;
    return [{ charge, rate: table.rate(taxClass, destinationOf(quote)), includedPercent }];
  }

  /** A percentage that the goods bear too is the same tax, and is rounded and listed with theirs. */
  private async statedRate(quote: Quote, percent: Decimal): Promise<Rate> {
    const same = (await this.ofItems(quote)).find(({ rate }) => rate.percent.eq(percent));
    return same?.rate ?? { percent, applied: [{ code: 'shipping', title: '', percent }] };
  }
}
