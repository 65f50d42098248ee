import type { DecimalSource } from 'Magento_Directory/Model/decimal';
import { isConfirmedByMail } from '../../Model/confirmation';
import type Order from '../../Model/Order';
import type { HistoryEntry, OrderDraft, Track } from '../../Model/Order';
import AbstractOrder from './AbstractOrder';

/** One order, or the draft of one: the variable `order`, or else `current_order` of the registry. */
export default class View extends AbstractOrder {
  get order(): OrderDraft & Partial<Pick<Order, 'documents' | 'history'>> {
    return (this.variables.order ?? this.request.registry.get('current_order')) as OrderDraft;
  }

  /** In the order's currency, which need not be this store's. */
  override formatPrice(amount: DecimalSource): string {
    return super.formatPrice(amount, this.order.currency);
  }

  getTracks(): Track[] {
    return (this.order.documents ?? []).flatMap(({ tracks = [] }) => tracks);
  }

  /** Those that the merchant meant the customer to see. */
  getComments(): HistoryEntry[] {
    return (this.order.history ?? []).filter(({ comment, isVisibleOnFront }) => comment && isVisibleOnFront);
  }

  isConfirmedByMail(): boolean {
    return isConfirmedByMail(this.request.store);
  }
}
