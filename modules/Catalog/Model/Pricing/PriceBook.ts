import type { CustomerGroup } from 'Magento_Customer/Model/GroupRepository';
import type Currency from 'Magento_Directory/Model/Currency';
import {
  type Decimal,
  type DecimalSource,
  decimal,
  highestBy,
  lowestBy,
  max,
  ONE,
  percentOf,
  sum,
  ZERO,
} from 'Magento_Directory/Model/decimal';
import type { Context } from 'vitrine';
import type Product from '../Product';
import type { OptionPriceData } from '../Product/data';
import type { Download } from '../Product/parts';
import { winnerOf } from '../Product/Type/Price';
import type { PriceTerms } from './Pricing';
import { tierOffers } from './tier-offers';
import type { Amount, Offer, PricePair, PriceRange, Reduction, TierOffer, UnitPrice } from './types';

const shownPrice = (offer: Offer): Decimal => offer.final.value;

/**
 * All prices of one store and customer group at one moment. `Pricing.prepare` makes it. Whatever is read from it
 * makes the context expire when that price next changes.
 */
export default class PriceBook {
  constructor(
    readonly context: Context,
    readonly terms: PriceTerms,
  ) {}

  get group(): CustomerGroup {
    return this.terms.group;
  }

  get currency(): Currency {
    return this.terms.currency;
  }

  /** The price of one, when `qty` are bought. For a variant, pass the configurable product as `parent`. */
  unit(product: Product, qty: DecimalSource = ONE, parent?: Product): UnitPrice {
    const { price } = this.terms;
    // Half a metre is sold at the price of one.
    const steps = max(decimal(qty), ONE);
    const layers = price.getLayers(product, steps, this, parent);
    const final = max(decimal(price.calculatePrice(product, steps, this, layers)), ZERO);
    return { regular: layers[0]?.amount ?? final, final, layers, winner: winnerOf(layers) };
  }

  /** What one custom option or value adds to `base`. */
  option(base: PricePair, { price, isPercent }: OptionPriceData): PricePair {
    const of = (amount: Decimal): Decimal =>
      isPercent ? this.currency.round(percentOf(amount, price)) : decimal(price);
    return { regular: of(base.regular), final: of(base.final) };
  }

  /** `base` with the chosen custom options or values. Percentages are added up before they are rounded. */
  withOptions(base: PricePair, chosen: readonly OptionPriceData[]): PricePair {
    const total = (isPercent: boolean): Decimal =>
      sum(chosen.filter((option) => option.isPercent === isPercent).map(({ price }) => decimal(price)));
    const of = (amount: Decimal): Decimal =>
      max(amount.plus(total(false)).plus(this.currency.round(percentOf(amount, total(true)))), ZERO);
    return { regular: of(base.regular), final: of(base.final) };
  }

  /** What a download link adds. Nothing reduces it. */
  link(product: Product, link: Download): Decimal {
    return product.downloadable?.areLinksSoldSeparately ? decimal(link.price) : ZERO;
  }

  /** An entered price as the store shows it, with the tax of `product`. */
  amount(entered: DecimalSource, product: Product): Amount {
    const exact = decimal(entered);
    if (this.terms.display) return this.terms.display.amountOf(exact, product);
    const value = this.currency.round(exact);
    return { value, inclTax: value, exclTax: value, entered: exact };
  }

  /** `unit`, as the store shows it. */
  offer(product: Product, qty: DecimalSource = ONE, parent?: Product): Offer {
    const unit = this.unit(product, qty, parent);
    const regular = this.amount(unit.regular, product);
    return {
      product,
      parent,
      regular,
      final: unit.final.eq(unit.regular) ? regular : this.amount(unit.final, product),
    };
  }

  /** The cheapest and the dearest way to buy one, without custom options and links. */
  range(product: Product): PriceRange {
    return this.remember(product, 'range', (prices) => {
      const offers = prices.terms.types[product.type]?.offersOf(product, prices) ?? [prices.offer(product)];
      const min = lowestBy(offers, shownPrice) ?? prices.offer(product);
      return { min, max: highestBy(offers, shownPrice) ?? min, offers };
    });
  }

  /** The quantities from which the price falls. */
  tiers(product: Product, parent?: Product): readonly TierOffer[] {
    if (!product.tierPrices.length) return [];
    return this.remember(product, `tiers ${parent?.id}`, (prices) => tierOffers(product, prices, parent));
  }

  /** The struck price to show beside an offer, if any. Never strike `offer.regular` yourself: the law may forbid it. */
  reduction(offer: Offer): Reduction | undefined {
    return this.terms.price.getReduction(offer, this);
  }

  /** Shares a result between requests, until the product, the rules or a price that it read changes. */
  remember<T>(product: Product, key: unknown, compute: (prices: PriceBook) => T): T {
    return this.terms.memo.get(this.context, product, key, (own) => compute(new PriceBook(own, this.terms)));
  }
}

/** Sold-out children count only when all are sold out, so that such a product still has a price. */
export function onOffer<T>(items: readonly T[], productOf: (item: T) => Product): readonly T[] {
  const salable = items.filter((item) => productOf(item).isSalable);
  return salable.length ? salable : items;
}
