import type { Message, Request } from 'vitrine';
import CartAction, { success } from '../CartAction';

export default class Delete extends CartAction {
  protected async perform(request: Request): Promise<Message[]> {
    const id = request.integerParam('id') ?? 0;
    const line = await this.cart.change(request, (contents) => this.editor.remove(contents, id));
    await this.events.dispatch('sales_quote_remove_item', { line, request });
    return [success(request, 'You removed %1 from your shopping cart.', line.name)];
  }
}
