import { answerForm } from 'Magento_Customer/Controller/answer-form';
import Methods from 'Magento_Payment/Model/Methods';
import type Quote from 'Magento_Quote/Model/Quote';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { inject, type Request, type Result } from 'vitrine';
import StepPage from '../StepPage';

export default class Payment extends StepPage {
  protected readonly step = 'payment';
  private readonly options = inject(Methods);

  protected async serve(request: Request, quote: Quote): Promise<Result> {
    const options = await this.options.getFor(quote);
    const named = (wanted?: string | null) => options.find(({ method }) => method === wanted);
    request.registry.set('checkout_options', options);
    return answerForm(request, { method: (named(quote.contents.paymentMethod) ?? options[0])?.method }, async () => {
      const chosen = named(request.form.get('method'));
      if (!chosen) throw new ServiceError('input', 'Choose a payment method.');
      await this.cart.change(request, (contents) => {
        contents.paymentMethod = chosen.method;
      });
      return this.toNextStep(request, quote);
    });
  }
}
