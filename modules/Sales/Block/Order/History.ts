import type Customer from 'Magento_Customer/Model/Customer';
import { type Pagination, paginate } from 'Magento_Theme/Model/pagination';
import { inject } from 'vitrine';
import type Order from '../../Model/Order';
import OrderRepository from '../../Model/OrderRepository';
import AbstractOrder from './AbstractOrder';

/** The customer's orders, newest first, `page_size` to a page. */
export default class History extends AbstractOrder {
  private readonly repository = inject(OrderRepository);
  orders: readonly Order[] = [];
  pager?: Pagination;

  override async load(): Promise<void> {
    const { request } = this;
    const { id } = request.registry.get('current_customer') as Customer;
    const size = Number(this.getData('page_size', 10));
    const first = await this.repository.ofCustomer(id, 1, size);
    const last = Math.ceil(first.total_count / size) || 1;
    const page = Math.min(request.integerParam('p') || 1, last);
    this.orders = (page === 1 ? first : await this.repository.ofCustomer(id, page, size)).items;
    this.pager = paginate(page, last, (p) => request.store.url('sales/order/history', { _query: { p } }));
  }
}
