import { type Decimal, decimal, HUNDRED, percentOf } from 'Magento_Directory/Model/decimal';
import { isInPeriod } from 'Magento_Directory/Model/store-time';
import type Product from '../Product';
import type { TierPrice } from '../Product/data';
import type PriceBook from './PriceBook';
import type { PriceLayer } from './types';

export const describePeriod = (from?: string | null, to?: string | null): string =>
  [from && `from ${from}`, to && `to ${to}`].filter(Boolean).join(' ');

export function specialLayers(product: Product, regular: Decimal, { context, currency }: PriceBook): PriceLayer[] {
  const { specialPrice, specialFrom, specialTo, bundle } = product;
  if (specialPrice === undefined) return [];
  const amount = bundle ? currency.round(percentOf(regular, specialPrice)) : decimal(specialPrice);
  const note = [bundle && `pay ${specialPrice}%`, describePeriod(specialFrom, specialTo)].filter(Boolean).join(', ');
  return [{ code: 'special_price', amount, applies: isInPeriod(context, specialFrom, specialTo), note }];
}

export const isTierForGroup = ({ customerGroup }: TierPrice, { group }: PriceBook): boolean =>
  customerGroup === undefined || customerGroup.toLowerCase() === group.code.toLowerCase();

export function tierLayers(product: Product, regular: Decimal, qty: Decimal, prices: PriceBook): PriceLayer[] {
  return product.tierPrices.map((tier) => ({
    code: 'tier_price',
    amount: tier.isPercent ? prices.currency.round(percentOf(regular, HUNDRED.minus(tier.value))) : decimal(tier.value),
    applies: qty.gte(tier.qty) && isTierForGroup(tier, prices),
    note: `${tier.isPercent ? `${tier.value}% off ` : ''}from ${tier.qty}, ${tier.customerGroup ?? 'all groups'}`,
  }));
}
