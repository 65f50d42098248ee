import type Address from 'Magento_Directory/Model/Address';
import type { Place } from 'Magento_Directory/Model/Address';
import type { Choices } from './ChoiceForm';

export interface Line {
  /** Unique within its cart, and never used again. */
  readonly id: number;
  readonly productId: number;
  /** The grouped product on whose page it was chosen. */
  readonly groupId?: number;
  /** As it was when added, for the day that the product is gone. */
  readonly name: string;
  readonly choices: Choices;
  qty: string;
}

/** The delivery that a carrier has quoted. */
export interface ShippingChoice {
  readonly method: string;
  readonly title: string;
  readonly amount: string;
  /** In percent. Without it, the store's shipping tax class decides. */
  readonly taxRate?: string;
}

/** Everything stored about a cart. It must survive JSON. */
export interface CartContents {
  lines: Line[];
  lastLineId: number;
  couponCode?: string;
  /** The shopper's choice, as `flatrate_flatrate`. */
  shippingMethod?: string;
  /** That method's price, which `Magento_Shipping` asks its carrier for whenever the cart is priced. */
  shipping?: ShippingChoice;
  paymentMethod?: string;
  customerId?: number;
  email?: string;
  /** Where the goods go, or the bill if there is nothing to ship. `destination` is then its place. */
  address?: Address;
  /** Only if it differs from `address`. */
  billingAddress?: Address;
  /** Where the goods go, for tax and cart rules. Without it, the store's default tax destination. */
  destination?: Place;
}

export const emptyContents = (): CartContents => ({ lines: [], lastLineId: 0 });
