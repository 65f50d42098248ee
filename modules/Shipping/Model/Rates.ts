import type { Place } from 'Magento_Directory/Model/Address';
import { amountSetting } from 'Magento_Directory/Model/amount-setting';
import { servesCountry } from 'Magento_Directory/Model/country-list';
import { decimal, percentOf, ZERO } from 'Magento_Directory/Model/decimal';
import type { ShippingChoice } from 'Magento_Quote/Model/CartContents';
import type Quote from 'Magento_Quote/Model/Quote';
import { argument, inject, Logger, ObjectManager, Translations } from 'vitrine';
import type { Carrier, Rate } from './Carrier';
import { parcelOf } from './parcel';

/** Asks the active carriers what a cart costs to ship. */
export default class Rates {
  private readonly carriers = argument<Record<string, string | undefined>>('carriers', {});
  private readonly objects = inject(ObjectManager);
  private readonly translations = inject(Translations);
  private readonly logger = inject(Logger);

  /** For a quote that is priced without shipping. By the carriers' `sort_order`, then the cheapest first. */
  collect(quote: Quote): Promise<ShippingChoice[]> {
    const { context, contents } = quote;
    // A page prices one cart several times, and a carrier may have to call a service.
    return context.once(`shipping_rates ${JSON.stringify(contents)}`, async () => {
      const { destination } = contents;
      if (!destination || quote.isVirtual) return [];
      const offers = Object.keys(this.carriers).map(async (code) => {
        const sortOrder = Number(context.store.config(`carriers/${code}/sort_order`)) || 0;
        return (await this.ask(code, quote, destination)).map((rate) => ({ sortOrder, rate }));
      });
      return (await Promise.all(offers))
        .flat()
        .sort((a, b) => a.sortOrder - b.sortOrder || decimal(a.rate.amount).cmp(b.rate.amount))
        .map(({ rate }) => rate);
    });
  }

  /** A carrier that fails is logged and left out, so that the others can still deliver. */
  private async ask(code: string, quote: Quote, destination: Place): Promise<ShippingChoice[]> {
    const { store } = quote.context;
    const className = this.carriers[code];
    if (!className || !store.isSetFlag(`carriers/${code}/active`)) return [];
    if (!servesCountry(store, `carriers/${code}/sallowspecific`, destination.country)) return [];
    try {
      const request = {
        quote,
        destination,
        parcel: parcelOf(quote),
        setting: (name: string) => store.config(`carriers/${code}/${name}`),
      };
      const rates = await this.objects.get<Carrier>(className).collectRates(request);
      return rates.map((rate) => this.choiceOf(code, rate, quote));
    } catch (cause) {
      this.logger.error(`The carrier "${code}" failed: ${cause instanceof Error ? cause.message : cause}`);
      return [];
    }
  }

  private choiceOf(code: string, rate: Rate, { context: { store }, currency }: Quote): ShippingChoice {
    const price = decimal(rate.amount);
    if (price.lt(0)) throw new RangeError(`The rate "${rate.method}" is negative.`);
    const fee = amountSetting(store, `carriers/${code}/handling_fee`) ?? ZERO;
    const handling = store.config(`carriers/${code}/handling_type`) === 'P' ? percentOf(price, fee) : fee;
    const titles = [store.config(`carriers/${code}/title`) || code, rate.title || []].flat();
    return {
      method: `${code}_${rate.method}`,
      title: titles.map((title) => this.translations.translate(store, title)).join(' – '),
      amount: currency.round(price.plus(handling)).toFixed(),
    };
  }
}
