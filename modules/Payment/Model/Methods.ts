import { amountSetting } from 'Magento_Directory/Model/amount-setting';
import { servesCountry } from 'Magento_Directory/Model/country-list';
import type Quote from 'Magento_Quote/Model/Quote';
import QuoteBuilder from 'Magento_Quote/Model/QuoteBuilder';
import { argument, inject, ObjectManager, Translations } from 'vitrine';
import type Method from './Method';

export interface PaymentOption {
  readonly method: string;
  /** Already translated, like `instructions`. */
  readonly title: string;
  readonly instructions?: string;
}

function isAllowed(code: string, { context: { store }, grandTotal, billingAddress }: Quote): boolean {
  if (!store.isSetFlag(`payment/${code}/active`)) return false;
  const [least, most] = ['min', 'max'].map((end) => amountSetting(store, `payment/${code}/${end}_order_total`));
  if ((least && grandTotal.lt(least)) || (most?.gt(0) && grandTotal.gt(most))) return false;
  return servesCountry(store, `payment/${code}/allowspecific`, billingAddress?.country);
}

/** The payment methods from which a shopper chooses. */
export default class Methods {
  private readonly methods = argument<Record<string, string | undefined>>('methods', {});
  private readonly objects = inject(ObjectManager);
  private readonly builder = inject(QuoteBuilder);
  private readonly translations = inject(Translations);

  /** In `sort_order`. The cart is judged without its present method, whose own discount must not change the offer. */
  getFor(quote: Quote): Promise<PaymentOption[]> {
    const { context, contents } = quote;
    return context.once(quote, async () => {
      const unpaid = contents.paymentMethod
        ? await this.builder.build(context, { ...contents, paymentMethod: undefined })
        : quote;
      const sortOrderOf = (code: string): number => Number(context.store.config(`payment/${code}/sort_order`)) || 0;
      const codes = Object.keys(this.methods).sort((a, b) => sortOrderOf(a) - sortOrderOf(b));
      return (await Promise.all(codes.map((code) => this.optionOf(code, unpaid)))).flat();
    });
  }

  private async optionOf(code: string, quote: Quote): Promise<PaymentOption[]> {
    const className = this.methods[code];
    if (!className || !isAllowed(code, quote)) return [];
    const method = this.objects.get<Method>(className);
    if (!(await method.isAvailable(quote))) return [];
    const { store } = quote.context;
    const title = this.translations.translate(store, store.config(`payment/${code}/title`) || code);
    return [{ method: code, title, instructions: method.getInstructions(store, code) }];
  }
}
