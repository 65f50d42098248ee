import type { Input } from 'Vitrine_ServiceContract/Model/contract';
import { inject, type Request, StoreManager } from 'vitrine';
import { type OrderRepositoryInterface, operations } from '../../Api/OrderRepositoryInterface';
import type Order from '../Order';
import OrderRepository from '../OrderRepository';
import { presentOrder } from './present-order';

export default class OrderService implements OrderRepositoryInterface {
  readonly operations = operations;
  private readonly orders = inject(OrderRepository);
  private readonly stores = inject(StoreManager);

  async get(_request: Request, { id }: Input<typeof operations.get>) {
    return this.present(await this.orders.getById(id));
  }

  async getList(_request: Request, { searchCriteria }: Input<typeof operations.getList>) {
    const results = await this.orders.getList(searchCriteria);
    return { ...results, items: results.items.map((order) => this.present(order)) };
  }

  private present(order: Order) {
    return presentOrder(order, this.stores.all.findIndex(({ code }) => code === order.storeCode) + 1);
  }
}
