import type { CustomerGroup } from 'Magento_Customer/Model/GroupRepository';
import type { Decimal } from 'Magento_Directory/Model/decimal';
import type { Context } from 'vitrine';
import type Product from '../Product';
import type PriceBook from './PriceBook';

/** One candidate for a product's price. The lowest that applies wins. */
export interface PriceLayer {
  /** `regular_price`, `special_price`, `tier_price`, `catalog_rule_price`, or a module's own. */
  readonly code: string;
  readonly amount: Decimal;
  readonly applies: boolean;
  /** For `price:explain`: where it comes from, or why it does not apply. */
  readonly note: string;
}

/** Prices as they are entered: with tax if the store's prices include it, and not rounded. */
export interface PricePair {
  readonly regular: Decimal;
  readonly final: Decimal;
}

export interface UnitPrice extends PricePair {
  readonly layers: readonly PriceLayer[];
  /** `final` differs from its amount only if a plugin changed the price. */
  readonly winner: PriceLayer;
}

/** A price as shoppers see it, rounded to the currency. */
export interface Amount {
  /** With tax, unless the store displays prices without. */
  readonly value: Decimal;
  readonly inclTax: Decimal;
  readonly exclTax: Decimal;
  /** The price as entered, from which the others come. */
  readonly entered: Decimal;
}

/** Something that can be bought, with what it shows. Both amounts are of the same thing. */
export interface Offer {
  /** A variant or a grouped item, where the price is theirs. */
  readonly product: Product;
  /** The configurable product, for a variant. */
  readonly parent?: Product;
  readonly regular: Amount;
  readonly final: Amount;
}

export interface PriceRange {
  readonly min: Offer;
  readonly max: Offer;
  /** All that was compared. */
  readonly offers: readonly Offer[];
}

/** What a page may announce about a lowered price. */
export interface Reduction {
  /** The struck price. */
  readonly from: Amount;
  /** A phrase to translate. */
  readonly label: string;
  /** Only where it is to be shown. */
  readonly percent?: Decimal;
}

/** A step of the quantity prices. */
export interface TierOffer extends Offer {
  readonly qty: Decimal;
  /** Against the price of one. */
  readonly savedPercent: Decimal;
}

interface Prepared {
  /** Changes whenever the results would, so that the listing index is built again. */
  readonly fingerprint: string;
}

export interface LayerSource extends Prepared {
  /** Note any coming change with `isInPeriod(prices.context, from, to)`. */
  layersOf(product: Product, qty: Decimal, prices: PriceBook, parent?: Product): readonly PriceLayer[];
}

/** Turns entered prices into shown ones. */
export interface PriceDisplay extends Prepared {
  /** The adjustments that amounts carry, as `tax`. */
  readonly adjustmentCodes: readonly string[];
  amountOf(entered: Decimal, product: Product): Amount;
  /** For `price:explain`. */
  explain(product: Product): string;
}

/**
 * Loads what a part of the calculation needs for one store and group, for all times. The result is shared between
 * requests: read through `CatalogReader.db(context)`, and tag the context.
 */
export interface Preparer<T> {
  prepare(context: Context, group: CustomerGroup): Promise<T>;
}

/** Finds what a composite product can be bought for. */
export interface TypePricing {
  offersOf(product: Product, prices: PriceBook): readonly Offer[];
}
