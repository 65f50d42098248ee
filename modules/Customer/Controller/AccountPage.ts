import { type Controller, inject, type Request, Result } from 'vitrine';
import type Customer from '../Model/Customer';
import Session from '../Model/Session';
import { signInUrl } from './return-url';

/** A controller for customers only. Anyone else signs in first. Blocks find `current_customer` in the registry. */
export default abstract class AccountPage implements Controller {
  protected readonly session = inject(Session);

  protected abstract serve(request: Request, customer: Customer): Result | Promise<Result>;

  async execute(request: Request): Promise<Result> {
    const { store, method, path, query } = request;
    const customer = await this.session.getCustomer(request);
    if (!customer) {
      const here = method === 'POST' ? undefined : store.url('', { _direct: path, _query: query });
      return Result.redirect(signInUrl(request, here));
    }
    request.registry.set('current_customer', customer);
    return this.serve(request, customer);
  }
}
