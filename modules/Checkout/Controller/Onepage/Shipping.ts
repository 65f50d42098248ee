import { answerForm } from 'Magento_Customer/Controller/answer-form';
import type Quote from 'Magento_Quote/Model/Quote';
import ShippingOptions from 'Magento_Shipping/Model/ShippingOptions';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { inject, type Request, type Result } from 'vitrine';
import StepPage from '../StepPage';

export default class Shipping extends StepPage {
  protected readonly step = 'shipping';
  private readonly options = inject(ShippingOptions);

  protected async serve(request: Request, quote: Quote): Promise<Result> {
    const options = await this.options.getFor(request, quote.contents);
    request.registry.set('checkout_options', options);
    return answerForm(request, { method: quote.contents.shipping?.method ?? options[0]?.method }, async () => {
      const chosen = options.find(({ method }) => method === request.form.get('method'));
      if (!chosen) throw new ServiceError('input', 'Choose a shipping method.');
      await this.cart.change(request, (contents) => {
        contents.shippingMethod = chosen.method;
      });
      return this.toNextStep(request, quote);
    });
  }
}
