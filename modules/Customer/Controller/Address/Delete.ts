import { inject, type Request, Result } from 'vitrine';
import AddressRepository from '../../Model/AddressRepository';
import type Customer from '../../Model/Customer';
import AccountPage from '../AccountPage';
import { redirectWith } from '../answer-form';

export default class Delete extends AccountPage {
  readonly methods = ['POST'];
  private readonly addresses = inject(AddressRepository);

  protected async serve(request: Request, customer: Customer): Promise<Result> {
    if (!(await this.addresses.delete(customer.id, request.integerParam('id') ?? 0))) return Result.notFound();
    return redirectWith(request, 'customer/address', request.translate('The address was deleted.'));
  }
}
