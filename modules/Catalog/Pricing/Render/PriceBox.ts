import type { Html } from 'vitrine';
import type { Amount, Offer, PriceRange, Reduction } from '../../Model/Pricing/types';
import PricePart, { type Arguments, mergeArguments } from './PricePart';

interface PriceModel {
  getValue(): number;
  getAmount(): Amount & { getValue(): number };
}

/** Decides which amounts a price shows. */
export default class PriceBox extends PricePart {
  getRange(): PriceRange {
    return this.prices.range(this.product);
  }

  /** The argument `offer`, such as a chosen variant's, or else the cheapest. */
  getOffer(): Offer {
    return this.getData<Offer | undefined>('offer', undefined) ?? this.getRange().min;
  }

  /** Whether the cheapest and the dearest offer differ. */
  hasRange(): boolean {
    const { min, max } = this.getRange();
    return !this.hasData('offer') && min.final.value.lt(max.final.value);
  }

  getReduction(offer = this.getOffer()): Reduction | undefined {
    return this.prices.reduction(offer);
  }

  hasSpecialPrice(): boolean {
    return this.getReduction() !== undefined;
  }

  /** `regular_price`, or the final price for any other code. */
  getPriceType(code = this.priceCode): PriceModel {
    const amount = this.getOffer()[code === 'regular_price' ? 'regular' : 'final'];
    const getValue = (): number => amount.value.toNumber();
    return { getValue, getAmount: () => ({ ...amount, getValue }) };
  }

  /** As `product-price-7`. The arguments `price_id`, `price_id_prefix` and `price_id_suffix` change it. */
  getPriceId(prefix = ''): string {
    const id = `${this.getData('price_id_prefix', prefix)}${this.product.id}${this.getData('price_id_suffix', '')}`;
    return this.getData('price_id', id);
  }

  renderAmount(amount: Amount, args: Arguments = {}): Html {
    return this.subject.renderer.renderAmount(amount, this.priceCode, this.product, mergeArguments(this.data, args));
  }
}
