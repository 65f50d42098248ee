import type { Amount, Preparer, PriceDisplay } from 'Magento_Catalog/Model/Pricing/types';
import type Product from 'Magento_Catalog/Model/Product';
import type { CustomerGroup } from 'Magento_Customer/Model/GroupRepository';
import Currency from 'Magento_Directory/Model/Currency';
import { type Decimal, HUNDRED, percentOf, ZERO } from 'Magento_Directory/Model/decimal';
import { type Context, inject, type Store } from 'vitrine';
import Calculation from '../Model/Calculation';
import { originOf, taxedPlace } from '../Model/destination';
import type TaxTable from '../Model/TaxTable';

/** The values of `tax/display/type`. */
export const DISPLAY = { excluding: '1', including: '2', both: '3' } as const;

class TaxDisplay implements PriceDisplay {
  readonly adjustmentCodes = ['tax'];
  readonly fingerprint: string;
  private readonly currency: Currency;
  private readonly isEnteredWithTax: boolean;
  private readonly isShownWithTax: boolean;

  constructor(
    private readonly table: TaxTable,
    store: Store,
    group: CustomerGroup,
  ) {
    const type = store.config('tax/display/type');
    this.currency = Currency.of(store);
    this.isEnteredWithTax = store.isSetFlag('tax/calculation/price_includes_tax');
    this.isShownWithTax = type === DISPLAY.including || type === DISPLAY.both;
    const settings = ['tax/calculation/cross_border_trade_enabled', 'tax/classes/default_product_tax_class'];
    const inputs = [table.data, group, originOf(store), taxedPlace(store), settings.map((path) => store.config(path))];
    const isUntouched = !this.isEnteredWithTax && !this.isShownWithTax;
    this.fingerprint = isUntouched ? '' : JSON.stringify([this.isEnteredWithTax, this.isShownWithTax, inputs]);
  }

  /** Each figure is rounded once, from the exact price. */
  amountOf(entered: Decimal, { taxClass }: Product): Amount {
    const due = this.table.rate(taxClass).percent;
    const included = this.isEnteredWithTax ? this.table.includedRate(taxClass).percent : ZERO;
    const at = (percent: Decimal): Decimal => {
      if (percent.eq(included)) return this.currency.round(entered);
      const factor = HUNDRED.plus(percent);
      return this.currency.round(
        included.eq(0) ? percentOf(entered, factor) : entered.times(factor).div(HUNDRED.plus(included)),
      );
    };
    const inclTax = at(due);
    // A gross price splits as in the cart: the tax is rounded, and the rest is net.
    const exclTax = this.isEnteredWithTax
      ? inclTax.minus(this.currency.round(inclTax.times(due).div(HUNDRED.plus(due))))
      : at(ZERO);
    return { value: this.isShownWithTax ? inclTax : exclTax, inclTax, exclTax, entered };
  }

  explain({ taxClass }: Product): string {
    const { percent, applied } = this.table.rate(taxClass);
    const rates = applied.map(({ code }) => code).join(' + ') || 'no rule applies';
    const mode = (isWithTax: boolean): string => (isWithTax ? 'with' : 'without');
    return `tax ${percent}% (${rates}); entered ${mode(this.isEnteredWithTax)} tax, shown ${mode(this.isShownWithTax)}`;
  }
}

/** Shows catalog prices with the tax of the store's default destination. */
export default class Adjustment implements Preparer<PriceDisplay> {
  private readonly calculation = inject(Calculation);

  async prepare(context: Context, group: CustomerGroup): Promise<PriceDisplay> {
    return new TaxDisplay(await this.calculation.prepare(context, group.id), context.store, group);
  }
}
