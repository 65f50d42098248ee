import type { Store } from 'vitrine';

export const isConfirmedByMail = (store: Store): boolean =>
  store.isSetFlag('sales_email/order/enabled') && !store.isSetFlag('system/smtp/disable');
