import type { Place } from 'Magento_Directory/Model/Address';
import type { DecimalSource } from 'Magento_Directory/Model/decimal';
import type Quote from 'Magento_Quote/Model/Quote';
import type { Parcel } from './parcel';

export interface RateRequest {
  /** Priced without shipping. */
  readonly quote: Quote;
  readonly destination: Place;
  readonly parcel: Parcel;
  /** A setting below `carriers/CODE/`. */
  setting(name: string): string | undefined;
}

export interface Rate {
  /** The cart knows it as `CODE_METHOD`. */
  readonly method: string;
  /** A phrase to translate, shown after the carrier's title. */
  readonly title?: string;
  readonly amount: DecimalSource;
}

/** A way to ship. Listed in di.xml by its code, under `carriers` of `Magento\Shipping\Model\Rates`. */
export interface Carrier {
  /** None, if it cannot deliver this. */
  collectRates(request: RateRequest): readonly Rate[] | Promise<readonly Rate[]>;
}
