import AddressReader from 'Magento_Directory/Model/AddressReader';
import FieldReader, { InvalidFields } from 'Magento_Directory/Model/FieldReader';
import ShippingOptions from 'Magento_Shipping/Model/ShippingOptions';
import { inject, type Message, type Request } from 'vitrine';
import CartAction from '../CartAction';

/** Takes a place, and with it the shipping method `estimate_method`, or else the first on offer there. */
export default class EstimatePost extends CartAction {
  private readonly reader = inject(AddressReader);
  private readonly options = inject(ShippingOptions);

  protected async perform(request: Request): Promise<Message[]> {
    const fields = new FieldReader((name) => request.form.get(name));
    const destination = this.reader.place(request.store, fields);
    try {
      fields.finish();
    } catch (thrown) {
      if (!(thrown instanceof InvalidFields)) throw thrown;
      return thrown.errors.map(({ phrase, parameters }) => ({
        type: 'error',
        text: request.translate(phrase, parameters),
      }));
    }
    await this.cart.change(request, async (contents) => {
      contents.destination = destination;
      const options = await this.options.getFor(request, contents);
      const chosen = options.find(({ method }) => method === request.form.get('estimate_method')) ?? options[0];
      contents.shippingMethod = chosen?.method;
    });
    return [];
  }
}
