import type PriceBook from 'Magento_Catalog/Model/Pricing/PriceBook';
import type { PricePair } from 'Magento_Catalog/Model/Pricing/types';
import type Product from 'Magento_Catalog/Model/Product';
import type { Decimal } from 'Magento_Directory/Model/decimal';
import type { Store } from 'vitrine';
import type { Line } from './CartContents';
import type ChoiceForm from './ChoiceForm';
import type { Choices } from './ChoiceForm';

/** A choice as the cart shows it. */
export interface ItemOption {
  readonly label: string;
  readonly values: readonly string[];
}

export interface Part {
  readonly product: Product;
  /** In one of the whole. */
  readonly qty: Decimal;
  /** As entered. Only where the parts make up the price; each is then taxed at its own rate. */
  readonly price?: Decimal;
}

/** What a product and its choices come to. */
export interface Configuration {
  /** Of one, before custom options. Percentage options are taken of it. */
  readonly price: PricePair;
  /** Added to the price of one after everything else. */
  readonly surcharge?: Decimal;
  readonly options?: readonly ItemOption[];
  readonly variant?: Product;
  readonly parts?: readonly Part[];
}

export interface Purchase {
  readonly product: Product;
  readonly qty: Decimal;
}

/**
 * How a product type enters the cart. List it in di.xml under `types` of `Magento\Quote\Model\ItemFactory`.
 * A `CartError` tells the shopper what is wrong.
 */
export interface CartType {
  configure?(purchase: Purchase, form: ChoiceForm, prices: PriceBook): Configuration;
  /** For a product that only stands for others, each of which gets a line. */
  split?(product: Product, form: ChoiceForm, store: Store): Purchase[];
  /** The reverse of `split`. */
  choicesOf?(lines: readonly Line[], store: Store): Choices;
}
