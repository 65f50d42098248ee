import { signInUrl } from 'Magento_Customer/Controller/return-url';
import { isSamePlace } from 'Magento_Directory/Model/Address';
import Countries from 'Magento_Directory/Model/Countries';
import Methods, { type PaymentOption } from 'Magento_Payment/Model/Methods';
import type Quote from 'Magento_Quote/Model/Quote';
import { inject, type Request } from 'vitrine';
import { STEP_ROUTES, type Step, stepsOf } from './steps';

/** How far a cart has come. It is judged afresh each time, since any change to the cart can undo a step. */
export default class Progress {
  private readonly methods = inject(Methods);
  private readonly countries = inject(Countries);

  /** Where the shopper has to go before this step, if anywhere. */
  async detour(request: Request, quote: Quote, step: Step): Promise<string | undefined> {
    const { store } = request;
    const isOpen = store.isSetFlag('checkout/options/onepage_checkout_enabled');
    if (!isOpen || !quote.items.length || quote.hasProblems) return store.url('checkout/cart');
    if (!quote.contents.customerId && !store.isSetFlag('checkout/options/guest_checkout'))
      return signInUrl(request, store.url('checkout'));
    const steps = stepsOf(quote);
    const open = await this.firstOpenStep(quote);
    return steps.includes(step) && steps.indexOf(step) <= steps.indexOf(open)
      ? undefined
      : store.url(STEP_ROUTES[open]);
  }

  /** The chosen method, while it is on offer. */
  async paymentOf(quote: Quote): Promise<PaymentOption | undefined> {
    return (await this.methods.getFor(quote)).find(({ method }) => method === quote.contents.paymentMethod);
  }

  private async firstOpenStep(quote: Quote): Promise<Step> {
    const { email, address, destination } = quote.contents;
    if (!email || !address || !destination || !isSamePlace(address, destination)) return 'address';
    if (!this.countries.allowedCodes(quote.context.store).includes(address.country)) return 'address';
    if (!quote.isVirtual && !quote.shipping) return 'shipping';
    return (await this.paymentOf(quote)) ? 'review' : 'payment';
  }
}
