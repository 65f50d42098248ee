import type { Decimal } from 'Magento_Directory/Model/decimal';
import CartError from 'Magento_Quote/Model/CartError';
import { parseQuantity } from 'Magento_Quote/Model/quantity';
import type { Message, Request } from 'vitrine';
import CartAction, { errorMessage, success } from '../CartAction';

/** The posted quantities by line id, and why others could not be read. */
function readQuantities({ form, store }: Request) {
  const wanted = new Map<number, Decimal>();
  const unreadable: CartError[] = [];
  for (const [field, text] of form) {
    const id = /^cart\[(\d{1,9})\]\[qty\]$/.exec(field)?.[1];
    // A field that the shopper left alone must not undo what another tab has changed since.
    if (!id || text === form.get(`cart[${id}][shown_qty]`)) continue;
    try {
      wanted.set(Number(id), parseQuantity(text, store));
    } catch (error) {
      if (!(error instanceof CartError)) throw error;
      unreadable.push(error);
    }
  }
  return { wanted, unreadable };
}

export default class UpdatePost extends CartAction {
  protected async perform(request: Request): Promise<Message[]> {
    if (request.param('update_cart_action') === 'empty_cart') {
      await this.cart.change(request, (contents) => {
        contents.lines = [];
      });
      return [];
    }
    const { wanted, unreadable } = readQuantities(request);
    await this.events.dispatch('checkout_cart_update_items_before', { info: wanted, request });
    const refused = await this.cart.change(request, (contents) => this.editor.setQuantities(request, contents, wanted));
    await this.events.dispatch('checkout_cart_update_items_after', { info: wanted, request });
    const errors = [...unreadable, ...refused].map((error) => errorMessage(request, error));
    return errors.length || !wanted.size ? errors : [success(request, 'Your shopping cart was updated.')];
  }
}
