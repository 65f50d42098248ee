import { emailKey } from 'Magento_Directory/Model/FieldReader';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { inject, type Request, type Result } from 'vitrine';
import Authenticator from '../../Model/Authenticator';
import type Customer from '../../Model/Customer';
import CustomerRepository from '../../Model/CustomerRepository';
import AccountPage from '../AccountPage';
import { answerForm, FORM_METHODS, posted, redirectWith } from '../answer-form';

export default class Edit extends AccountPage {
  readonly methods = FORM_METHODS;
  private readonly customers = inject(CustomerRepository);
  private readonly authenticator = inject(Authenticator);

  protected serve(request: Request, { id, firstname, lastname, email }: Customer): Promise<Result> {
    return answerForm(request, { firstname, lastname, email }, async () => {
      const given = posted(request, 'firstname', 'lastname', 'email');
      const password = request.form.get('password') || undefined;
      if (password || emailKey(given.email) !== email) await this.requirePassword(request, email);
      const saved = await this.customers.save(request, { id, ...given, password });
      if (password) await this.session.signIn(request, saved);
      return redirectWith(request, 'customer/account', request.translate('Your account was saved.'));
    });
  }

  private async requirePassword(request: Request, email: string): Promise<void> {
    try {
      await this.authenticator.authenticate(request, email, request.form.get('current_password') ?? '');
    } catch (thrown) {
      if (!(thrown instanceof ServiceError)) throw thrown;
      throw new ServiceError('input', 'Enter your current password.', {}, 'current_password');
    }
  }
}
