import { type Controller, EventManager, inject, type Request, type Result, Throttle } from 'vitrine';
import CustomerRepository from '../../Model/CustomerRepository';
import Session from '../../Model/Session';
import { answerForm, FORM_METHODS, posted } from '../answer-form';
import { limitRequests } from '../limit-requests';
import { afterSignIn } from '../return-url';

export default class Create implements Controller {
  readonly methods = FORM_METHODS;
  private readonly customers = inject(CustomerRepository);
  private readonly session = inject(Session);
  private readonly throttle = inject(Throttle);
  private readonly events = inject(EventManager);

  async execute(request: Request): Promise<Result> {
    if (await this.session.getCustomer(request)) return afterSignIn(request);
    return answerForm(request, {}, async () => {
      await limitRequests(this.throttle, request, 'customer_register');
      const customer = await this.customers.save(
        request,
        posted(request, 'firstname', 'lastname', 'email', 'password'),
      );
      await this.events.dispatch('customer_register_success', { customer, request });
      await this.session.signIn(request, customer);
      request.messages.add('success', request.translate('Your account is ready.'));
      return afterSignIn(request);
    });
  }
}
