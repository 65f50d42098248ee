import FieldReader from 'Magento_Directory/Model/FieldReader';
import type { Request } from 'vitrine';
import OrderStep from '../../../Model/Adminhtml/OrderStep';
import type Order from '../../../Model/Order';
import type { DocumentOptions } from '../../../Model/OrderManagement';
import { canShip } from '../../../Model/order-state';

export default class Ship extends OrderStep {
  readonly aclResource = 'Magento_Sales::ship';
  protected readonly isPossible = canShip;

  protected titleOf(request: Request, order: Order): string {
    return request.translate('Ship Order %1', order.incrementId);
  }

  protected async run(request: Request, order: Order, options: DocumentOptions): Promise<string> {
    const fields = new FieldReader((name) => request.form.get(name));
    const [title = '', number] = [fields.optional('carrier'), fields.optional('tracking_number')];
    if (title && !number) fields.refuse('tracking_number', 'Enter the tracking number, or no carrier.');
    fields.finish();
    await this.management.ship(order.id, { ...options, tracks: number ? [{ title, number }] : [] });
    return request.translate('The shipment was recorded.');
  }
}
