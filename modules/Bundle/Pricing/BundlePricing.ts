import { isTierForGroup } from 'Magento_Catalog/Model/Pricing/layers';
import type PriceBook from 'Magento_Catalog/Model/Pricing/PriceBook';
import { onOffer } from 'Magento_Catalog/Model/Pricing/PriceBook';
import type { Amount, Offer, PricePair, TypePricing } from 'Magento_Catalog/Model/Pricing/types';
import type Product from 'Magento_Catalog/Model/Product';
import type { BundleOption, BundleSelection } from 'Magento_Catalog/Model/Product/parts';
import { winnerOf } from 'Magento_Catalog/Model/Product/Type/Price';
import {
  type Decimal,
  type DecimalSource,
  decimal,
  HUNDRED,
  highestBy,
  lowestBy,
  max,
  min,
  ONE,
  percentOf,
  sum,
} from 'Magento_Directory/Model/decimal';
import { isInPeriod } from 'Magento_Directory/Model/store-time';

export interface ChosenSelection {
  readonly selection: BundleSelection;
  /** In one bundle. */
  readonly qty: DecimalSource;
}

const standard = (selection: BundleSelection): ChosenSelection => ({ selection, qty: selection.qty });

/** A fixed bundle costs its own price plus its selections' prices; a dynamic one, what its products cost. */
export default class BundlePricing implements TypePricing {
  /** The price of one piece of a selection, when `bundleQty` bundles are bought. */
  selection(bundle: Product, chosen: ChosenSelection, prices: PriceBook, bundleQty: DecimalSource = ONE): PricePair {
    const { regular, final } = this.beforeDiscount(bundle, chosen, prices, bundleQty);
    const share = this.shareToPay(bundle, prices, bundleQty);
    return { regular, final: share.eq(HUNDRED) ? final : prices.currency.round(percentOf(final, share)) };
  }

  /** The price of one bundle with these selections, before custom options. */
  total(
    bundle: Product,
    chosen: readonly ChosenSelection[],
    prices: PriceBook,
    bundleQty: DecimalSource = ONE,
  ): PricePair {
    const own = prices.unit(bundle, bundleQty);
    const parts = chosen.map((part) => ({ qty: part.qty, ...this.selection(bundle, part, prices, bundleQty) }));
    const of = (kind: keyof PricePair): Decimal => own[kind].plus(sum(parts.map((part) => part[kind].times(part.qty))));
    return { regular: of('regular'), final: of('final') };
  }

  /** `total`, as the store shows it. The parts of a dynamic bundle each bear their own tax. */
  offer(bundle: Product, chosen: readonly ChosenSelection[], prices: PriceBook): Offer {
    const total = this.total(bundle, chosen, prices);
    const shown = (kind: keyof PricePair): Amount => {
      if (bundle.bundle?.priceType === 'fixed') return prices.amount(total[kind], bundle);
      const parts = chosen.map((part) => ({
        qty: part.qty,
        ...prices.amount(this.selection(bundle, part, prices)[kind], part.selection.product),
      }));
      const added = (field: keyof Amount): Decimal =>
        prices.currency.round(sum(parts.map((part) => part[field].times(part.qty))));
      return { value: added('value'), inclTax: added('inclTax'), exclTax: added('exclTax'), entered: total[kind] };
    };
    return { product: bundle, regular: shown('regular'), final: shown('final') };
  }

  offersOf(bundle: Product, prices: PriceBook): Offer[] {
    const options = bundle.bundle?.options ?? [];
    const isFixed = bundle.bundle?.priceType === 'fixed';
    const cost = (part: ChosenSelection): Decimal =>
      prices
        .amount(this.selection(bundle, part, prices).final, isFixed ? bundle : part.selection.product)
        .value.times(part.qty);
    const choices = (from: readonly BundleOption[]): ChosenSelection[] => {
      const selections = from.flatMap((option) => option.selections);
      const offered = bundle.isSalable ? selections.filter(({ product }) => product.isSalable) : selections;
      return onOffer(offered, ({ product }) => product).map(standard);
    };

    // With nothing required, one selection must still be bought.
    const required = options.filter(({ isRequired }) => isRequired);
    const needs = required.length ? required.map((option) => [option]) : [options];
    const cheapest = needs.flatMap((from) => lowestBy(choices(from), cost) ?? []);
    const dearest = options.flatMap((option) =>
      option.type === 'checkbox' || option.type === 'multi'
        ? choices([option])
        : (highestBy(choices([option]), cost) ?? []),
    );
    return [this.offer(bundle, cheapest, prices), this.offer(bundle, dearest, prices)];
  }

  /** The percentage that the bundle's special price and percentage tiers leave to pay. */
  shareToPay(bundle: Product, prices: PriceBook, bundleQty: DecimalSource = ONE): Decimal {
    const { specialPrice, specialFrom, specialTo } = bundle;
    const qty = max(decimal(bundleQty), ONE);
    const isSpecial = specialPrice !== undefined && isInPeriod(prices.context, specialFrom, specialTo);
    return bundle.tierPrices
      .filter((tier) => tier.isPercent && qty.gte(tier.qty) && isTierForGroup(tier, prices))
      .reduce(
        (share, tier) => min(share, HUNDRED.minus(tier.value)),
        isSpecial ? min(decimal(specialPrice), HUNDRED) : HUNDRED,
      );
  }

  private beforeDiscount(
    bundle: Product,
    chosen: ChosenSelection,
    prices: PriceBook,
    bundleQty: DecimalSource,
  ): PricePair {
    const { selection, qty } = chosen;
    if (bundle.bundle?.priceType !== 'fixed') return prices.unit(selection.product, decimal(qty).times(bundleQty));
    const { regular, layers } = prices.unit(bundle, bundleQty);
    // Specials and tiers come off afterwards, and must not count twice.
    const base = winnerOf(layers.filter(({ code }) => code !== 'special_price' && code !== 'tier_price')).amount;
    return prices.option({ regular, final: base }, selection);
  }
}
