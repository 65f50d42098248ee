import { answerForm } from 'Magento_Customer/Controller/answer-form';
import type Quote from 'Magento_Quote/Model/Quote';
import { inject, type Request, type Result } from 'vitrine';
import AddressForm from '../../Model/AddressForm';
import StepPage from '../StepPage';

export default class Index extends StepPage {
  protected readonly step = 'address';
  private readonly form = inject(AddressForm);

  protected async serve(request: Request, quote: Quote): Promise<Result> {
    return answerForm(request, await this.form.getValues(request, quote), async () => {
      const details = await this.form.read(request, quote);
      await this.cart.change(request, (contents) => Object.assign(contents, details));
      return this.toNextStep(request, quote);
    });
  }
}
