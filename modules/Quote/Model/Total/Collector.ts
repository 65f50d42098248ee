import type { Decimal } from 'Magento_Directory/Model/decimal';
import type Quote from '../Quote';

/** A line of the cart's summary. */
export interface TotalRow {
  /** The child of `checkout.cart.totals` with this alias renders it, or else `default`. */
  readonly code: string;
  /** A phrase to translate. */
  readonly title: string;
  /** Shown as it is, below the title. */
  readonly note?: string;
  readonly value: Decimal;
}

/** One step of the totals, listed in sales.xml. One instance serves every cart. */
export interface Collector {
  collect(quote: Quote): void | Promise<void>;
  fetch?(quote: Quote): TotalRow | undefined;
}
