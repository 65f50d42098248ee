import { type Decimal, decimal, lowestBy, ZERO } from 'Magento_Directory/Model/decimal';
import { specialLayers, tierLayers } from '../../Pricing/layers';
import type PriceBook from '../../Pricing/PriceBook';
import type { Offer, PriceLayer, Reduction } from '../../Pricing/types';
import type Product from '../../Product';

/** The steps of the calculation that plugins may change. Everything else calls `PriceBook`, which calls these. */
export default class Price {
  getRegularPrice(product: Product, _prices: PriceBook): Decimal {
    return product.bundle?.priceType === 'dynamic' ? ZERO : decimal(product.price ?? ZERO);
  }

  /** The regular price comes first. */
  getLayers(product: Product, qty: Decimal, prices: PriceBook, parent?: Product): PriceLayer[] {
    const regular = this.getRegularPrice(product, prices);
    return [
      { code: 'regular_price', amount: regular, applies: true, note: '' },
      ...specialLayers(product, regular, prices),
      ...tierLayers(product, regular, qty, prices),
      ...prices.terms.layerSources.flatMap((source) => source.layersOf(product, qty, prices, parent)),
    ];
  }

  /** The final price of one, when `qty` are bought. */
  calculatePrice(_product: Product, _qty: Decimal, _prices: PriceBook, layers: readonly PriceLayer[]): Decimal {
    return winnerOf(layers).amount;
  }

  getReduction({ regular, final }: Offer, _prices: PriceBook): Reduction | undefined {
    return final.value.lt(regular.value) ? { from: regular, label: 'Regular Price' } : undefined;
  }
}

const NO_PRICE: PriceLayer = { code: 'regular_price', amount: ZERO, applies: true, note: '' };

export function winnerOf(layers: readonly PriceLayer[]): PriceLayer {
  const candidates = layers.filter(({ applies }) => applies);
  return lowestBy(candidates, ({ amount }) => amount) ?? NO_PRICE;
}
