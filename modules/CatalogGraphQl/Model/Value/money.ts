import { savedPercent } from 'Magento_Catalog/Model/Pricing/tier-offers';
import type Currency from 'Magento_Directory/Model/Currency';
import { type Decimal, max, round, ZERO } from 'Magento_Directory/Model/decimal';

export const moneyValue = ({ code }: Currency, amount: Decimal) => ({ value: amount.toNumber(), currency: code });

export const discountValue = (regular: Decimal, final: Decimal) => ({
  amount_off: max(regular.minus(final), ZERO).toNumber(),
  percent_off: max(round(savedPercent(regular, final)), ZERO).toNumber(),
});
