import { addressFields } from 'Magento_Directory/Model/Address';
import AddressReader from 'Magento_Directory/Model/AddressReader';
import FieldReader from 'Magento_Directory/Model/FieldReader';
import { inject, type Request, Result } from 'vitrine';
import AddressRepository from '../../Model/AddressRepository';
import type Customer from '../../Model/Customer';
import AccountPage from '../AccountPage';
import { answerForm, FORM_METHODS, redirectWith } from '../answer-form';

/** Edits the address `id`, or without one adds an address. */
export default class Form extends AccountPage {
  readonly methods = FORM_METHODS;
  private readonly addresses = inject(AddressRepository);
  private readonly reader = inject(AddressReader);

  protected async serve(request: Request, customer: Customer): Promise<Result> {
    const entry = await this.addresses.find(customer.id, request.integerParam('id') ?? 0);
    if (!entry && request.param('id')) return Result.notFound();
    request.registry.set('current_address', entry);
    return answerForm(request, addressFields(entry?.address ?? customer), async () => {
      const fields = new FieldReader((name) => request.form.get(name));
      const address = this.reader.address(request.store, fields);
      fields.finish();
      await this.addresses.save(customer.id, {
        id: entry?.id,
        address,
        isDefaultBilling: request.form.has('default_billing'),
        isDefaultShipping: request.form.has('default_shipping'),
      });
      return redirectWith(request, 'customer/address', request.translate('The address was saved.'));
    });
  }
}
