// Amounts and quantities are exact decimal text, and times are UTC, as `2030-01-31 23:59:00`. An order survives JSON.

import type Address from 'Magento_Directory/Model/Address';
import type { ItemOption } from 'Magento_Quote/Model/CartType';
import type { Choices } from 'Magento_Quote/Model/ChoiceForm';
import type { MediaImage } from 'vitrine';

export type OrderState = 'new' | 'processing' | 'complete' | 'closed' | 'canceled';
export type OrderStatus = Exclude<OrderState, 'new'> | 'pending';
export type DocumentType = 'invoice' | 'shipment' | 'creditmemo';
export type OrderAction = DocumentType | 'order' | 'cancel' | 'comment';

/** Phrases to translate. */
export const STATUS_LABELS: Readonly<Record<OrderStatus, string>> = {
  pending: 'Pending',
  processing: 'Processing',
  complete: 'Complete',
  closed: 'Refunded',
  canceled: 'Canceled',
};

/** As in a quote's `Charge`. */
export interface Amounts {
  readonly rowTotal: string;
  readonly rowTotalInclTax: string;
  readonly discount: string;
  readonly tax: string;
  readonly taxPercent: string;
  readonly discountTaxCompensation: string;
  /** What is paid for it. */
  readonly total: string;
}

/** A product that leaves the shelf for a line: the product itself, its variant, or a part of a bundle. */
export interface StockUse {
  readonly sku: string;
  /** For the whole line. */
  readonly qty: string;
}

export interface DraftItem extends Amounts {
  readonly productId: number;
  /** The grouped product on whose page it was chosen. */
  readonly groupId?: number;
  /** The variant's, where there is one. */
  readonly sku: string;
  readonly name: string;
  readonly type: string;
  readonly isVirtual: boolean;
  readonly image?: MediaImage;
  readonly options: readonly ItemOption[];
  readonly choices: Choices;
  readonly qty: string;
  readonly isQtyDecimal: boolean;
  readonly price: string;
  readonly priceInclTax: string;
  /** With or without tax, as the shopper saw them. */
  readonly shownPrice: string;
  readonly shownRowTotal: string;
  readonly rowWeight: string;
  readonly stockUses: readonly StockUse[];
}

export interface OrderItem extends DraftItem {
  readonly id: number;
  readonly qtyInvoiced: string;
  readonly qtyShipped: string;
  readonly qtyRefunded: string;
  readonly qtyCanceled: string;
}

/** What the shopper agrees to. */
export interface OrderDraft {
  readonly storeCode: string;
  /** As `EUR`. Write amounts with `Currency.of(store, order.currency)`. */
  readonly currency: string;
  readonly email: string;
  /** Absent for a guest, and once the account is deleted. */
  readonly customerId?: number;
  readonly groupId: number;
  readonly billingAddress: Address;
  /** Like `shipping`, absent when there is nothing to ship. */
  readonly shippingAddress?: Address;
  readonly shipping?: Amounts & { readonly method: string; readonly title: string };
  readonly payment: { readonly method: string; readonly title: string; readonly instructions?: string };
  readonly items: readonly DraftItem[];
  readonly couponCode?: string;
  readonly appliedRuleIds: readonly number[];
  readonly subtotal: string;
  readonly subtotalInclTax: string;
  /** Positive, and like `tax` with that of the shipping. */
  readonly discount: string;
  readonly tax: string;
  readonly taxes: readonly { readonly code: string; readonly percent: string; readonly amount: string }[];
  readonly grandTotal: string;
  /** The summary as the shopper saw it. A title is a phrase to translate. */
  readonly totals: readonly {
    readonly code: string;
    readonly title: string;
    readonly note?: string;
    readonly value: string;
  }[];
}

export interface Track {
  readonly title: string;
  readonly number: string;
}

/** An invoice, a shipment or a credit memo. */
export interface OrderDocument {
  readonly id: number;
  readonly type: DocumentType;
  readonly incrementId: string;
  readonly createdAt: string;
  readonly items: readonly { readonly itemId: number; readonly qty: string }[];
  /** Paid or refunded, with tax. Shipments have none. */
  readonly amount?: string;
  /** The part of a credit memo's amount that is for the shipping and surcharges. */
  readonly shippingAmount?: string;
  readonly tracks?: readonly Track[];
}

export interface HistoryEntry {
  readonly id: number;
  readonly action: OrderAction;
  /** After the action. */
  readonly status: OrderStatus;
  readonly comment?: string;
  readonly isVisibleOnFront: boolean;
  readonly createdAt: string;
}

export default interface Order extends OrderDraft {
  readonly id: number;
  /** The number that people use, as `000000001`. */
  readonly incrementId: string;
  readonly state: OrderState;
  readonly status: OrderStatus;
  readonly items: readonly OrderItem[];
  readonly totalPaid: string;
  readonly totalRefunded: string;
  /** Oldest first, as is `history`. */
  readonly documents: readonly OrderDocument[];
  readonly history: readonly HistoryEntry[];
  readonly createdAt: string;
  readonly updatedAt: string;
}
