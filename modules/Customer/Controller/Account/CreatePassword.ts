import { type Controller, inject, type Request, Result } from 'vitrine';
import CustomerRepository from '../../Model/CustomerRepository';
import Session from '../../Model/Session';
import Tokens from '../../Model/Tokens';
import { answerForm, FORM_METHODS, posted, redirectWith } from '../answer-form';

/** Where the mailed link leads. Saving the password ends the link, and every earlier session. */
export default class CreatePassword implements Controller {
  readonly methods = FORM_METHODS;
  private readonly tokens = inject(Tokens);
  private readonly customers = inject(CustomerRepository);
  private readonly session = inject(Session);

  async execute(request: Request): Promise<Result> {
    const token = request.param('token') ?? '';
    const customer = await this.tokens.customerOf(request, token, 'password');
    if (!customer) {
      request.messages.add('error', request.translate('This link has expired or was used. Please ask for a new one.'));
      return Result.redirect(request.store.url('customer/account/forgotPassword'));
    }
    return answerForm(request, { token, email: customer.email }, async () => {
      const { groupId: _kept, ...account } = customer;
      const saved = await this.customers.save(request, { ...account, ...posted(request, 'password') });
      await this.session.signIn(request, saved);
      return redirectWith(request, 'customer/account', request.translate('Your new password is set.'));
    });
  }
}
