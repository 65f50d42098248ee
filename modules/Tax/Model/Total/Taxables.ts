import { type Decimal, decimal } from 'Magento_Directory/Model/decimal';
import type Quote from 'Magento_Quote/Model/Quote';
import { inject } from 'vitrine';
import Calculation from '../Calculation';
import type { Rate } from '../TaxTable';
import type { Taxable } from './Calculator';

/** Finds the rates of a cart's charges. */
export default class Taxables {
  private readonly calculation = inject(Calculation);

  async ofItems({ context, contents: { destination }, items }: Quote): Promise<Taxable[]> {
    const table = await this.calculation.prepare(context);
    const isGross = context.store.isSetFlag('tax/calculation/price_includes_tax');
    return items
      .flatMap((item) => item.charged)
      .map((charge) => ({
        charge,
        rate: table.rate(charge.purchased.taxClass, destination),
        includedPercent: isGross ? table.includedRate(charge.purchased.taxClass, destination).percent : undefined,
      }));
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
    const includedPercent = isGross ? table.includedRate(taxClass, contents.destination).percent : undefined;
    return [{ charge, rate: table.rate(taxClass, contents.destination), includedPercent }];
  }

  /** A percentage that the goods bear too is the same tax, and is rounded and listed with theirs. */
  private async statedRate(quote: Quote, percent: Decimal): Promise<Rate> {
    const same = (await this.ofItems(quote)).find(({ rate }) => rate.percent.eq(percent));
    return same?.rate ?? { percent, applied: [{ code: 'shipping', title: '', percent }] };
  }
}
