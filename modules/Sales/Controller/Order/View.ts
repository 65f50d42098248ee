import AccountPage from 'Magento_Customer/Controller/AccountPage';
import type Customer from 'Magento_Customer/Model/Customer';
import { inject, type Request, Result } from 'vitrine';
import OrderRepository from '../../Model/OrderRepository';

export default class View extends AccountPage {
  private readonly orders = inject(OrderRepository);

  protected async serve(request: Request, customer: Customer): Promise<Result> {
    const order = await this.orders.findOwn(customer.id, request.integerParam('order_id') ?? 0);
    if (!order) return Result.notFound();
    request.registry.set('current_order', order);
    return Result.page({ title: request.translate('Order %1', order.incrementId) });
  }
}
