import type Address from 'Magento_Directory/Model/Address';
import { addressLines } from 'Magento_Directory/Model/Address';
import Currency from 'Magento_Directory/Model/Currency';
import type { DecimalSource } from 'Magento_Directory/Model/decimal';
import { Images, inject, StoreManager, Template } from 'vitrine';
import { CURRENT_ORDER } from '../../Model/Adminhtml/OrderStep';
import { statusOption } from '../../Model/Adminhtml/Orders';
import type Order from '../../Model/Order';
import type { OrderDocument, OrderItem } from '../../Model/Order';
import { refundableAmount, refundableShipping } from '../../Model/order-amounts';
import * as state from '../../Model/order-state';
import { momentOf } from '../../Model/tables';

const STEPS = {
  cancel: { resource: 'Magento_Sales::cancel', isPossible: state.canCancel, openQty: state.qtyToCancel },
  refund: { resource: 'Magento_Sales::creditmemo', isPossible: state.canRefund, openQty: state.qtyToRefund },
  invoice: { resource: 'Magento_Sales::invoice', isPossible: state.canInvoice, openQty: state.qtyToInvoice },
  ship: { resource: 'Magento_Sales::ship', isPossible: state.canShip, openQty: state.qtyToShip },
};

type Step = keyof typeof STEPS;

/** Any part of a page about one order. */
export default class OrderPage extends Template {
  private readonly images = inject(Images);
  private readonly stores = inject(StoreManager);

  get order(): Order {
    return this.request.registry.get(CURRENT_ORDER) as Order;
  }

  get status() {
    return statusOption(this.request, this.order.status);
  }

  get storeName(): string {
    return this.stores.find(this.order.storeCode)?.name ?? this.order.storeCode;
  }

  get refundable() {
    const { order } = this;
    return { total: refundableAmount(order), shipping: refundableShipping(order).toFixed(this.currency.precision) };
  }

  offers(step: Step): boolean {
    return STEPS[step].isPossible(this.order) && Boolean(this.request.isAllowed?.(STEPS[step].resource));
  }

  /** The items that a step can still take, and how many of each. */
  openLines(step: Step) {
    const lines = this.order.items.map((item) => ({ item, open: STEPS[step].openQty(item).toFixed() }));
    return lines.filter(({ open }) => open !== '0');
  }

  linesOf({ items }: OrderDocument) {
    return items.map(({ itemId, qty }) => ({ qty, item: this.order.items.find(({ id }) => id === itemId) }));
  }

  /** What a refused form held, or else `initial`. */
  typed(name: string, initial = ''): string {
    return this.request.method === 'POST' ? (this.request.form.get(name) ?? '') : initial;
  }

  isTicked(name: string, value: string | number = 1): boolean {
    return this.request.form.getAll(name).includes(String(value));
  }

  thumbnailOf({ image }: OrderItem): string | undefined {
    return image && this.images.size(this.request.store, 'cart_page_product_thumbnail').of(image.path)?.src;
  }

  addressLines(address: Address): string[] {
    return addressLines(address, this.request.store);
  }

  formatPrice(amount: DecimalSource): string {
    return this.currency.format(amount);
  }

  formatQty(qty: DecimalSource): string {
    return this.currency.formatNumber(qty);
  }

  formatTime(timestamp: string): string {
    const { languageTag, timeZone } = this.request.store;
    return momentOf(timestamp).toLocaleString(languageTag, { dateStyle: 'medium', timeStyle: 'short', timeZone });
  }

  private get currency(): Currency {
    return Currency.of(this.request.store, this.order.currency);
  }
}
