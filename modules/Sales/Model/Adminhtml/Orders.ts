import { type GridProvider, numericId, type Option } from 'Vitrine_ServiceContract/Model/admin';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { search } from 'Vitrine_ServiceContract/Model/search';
import type { SearchCriteria } from 'Vitrine_ServiceContract/Model/search-criteria';
import { Database, inject, type Request } from 'vitrine';
import { type OrderStatus, STATUS_LABELS } from '../Order';
import OrderManagement from '../OrderManagement';
import { ORDER_FIELDS } from '../OrderRepository';

const TONES: Readonly<Record<OrderStatus, string>> = {
  pending: 'warning',
  processing: 'info',
  complete: 'success',
  closed: 'neutral',
  canceled: 'critical',
};

export const statusOption = (request: Request, value: OrderStatus): Option => ({
  value,
  label: request.translate(STATUS_LABELS[value]),
  tone: TONES[value],
});

export default class Orders implements GridProvider {
  private readonly management = inject(OrderManagement);
  private readonly rows = inject(Database)
    .selectFrom('sales_order')
    .select(['entity_id', 'increment_id', 'created_at', 'billing_name', 'customer_email', 'customer_id', 'status'])
    .select(['total_paid', 'grand_total', 'order_currency_code']);

  statuses(request: Request): Option[] {
    return (Object.keys(TONES) as OrderStatus[]).map((status) => statusOption(request, status));
  }

  getList(_request: Request, criteria: SearchCriteria) {
    return search(this.rows, criteria, ORDER_FIELDS);
  }

  /** One that is refused does not hold up the others. */
  async cancel(request: Request, ids: readonly string[]): Promise<number> {
    let refused = 0;
    for (const id of ids) {
      await this.management.cancel(numericId(id)).catch((thrown: unknown) => {
        if (!(thrown instanceof ServiceError)) throw thrown;
        refused++;
      });
    }
    if (refused === ids.length)
      throw new ServiceError('input', 'Orders with nothing to cancel: %count.', { count: refused });
    if (refused)
      request.messages.add('warning', request.translate('Orders with nothing to cancel: %count.', { count: refused }));
    return ids.length - refused;
  }
}
