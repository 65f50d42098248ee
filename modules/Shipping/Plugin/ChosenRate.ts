import type { CartContents } from 'Magento_Quote/Model/CartContents';
import type Quote from 'Magento_Quote/Model/Quote';
import { type Context, inject } from 'vitrine';
import Rates from '../Model/Rates';

type Build = (context: Context, contents: CartContents) => Promise<Quote>;

/** A cart keeps only the name of its shipping method, so that the price always fits what it holds now. */
export default class ChosenRate {
  private readonly rates = inject(Rates);

  async aroundBuild(_subject: unknown, proceed: Build, context: Context, contents: CartContents): Promise<Quote> {
    if (!contents.shippingMethod) return proceed(context, contents);
    const unshipped = await proceed(context, { ...contents, shippingMethod: undefined });
    const shipping = (await this.rates.collect(unshipped)).find(({ method }) => method === contents.shippingMethod);
    return shipping ? proceed(context, { ...contents, shipping }) : unshipped;
  }
}
