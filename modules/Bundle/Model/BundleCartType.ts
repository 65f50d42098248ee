import type PriceBook from 'Magento_Catalog/Model/Pricing/PriceBook';
import type { BundleOption, BundleSelection } from 'Magento_Catalog/Model/Product/parts';
import { type Decimal, decimal } from 'Magento_Directory/Model/decimal';
import CartError from 'Magento_Quote/Model/CartError';
import type { CartType, Configuration, Purchase } from 'Magento_Quote/Model/CartType';
import type ChoiceForm from 'Magento_Quote/Model/ChoiceForm';
import { parseQuantity } from 'Magento_Quote/Model/quantity';
import { inject, type Store } from 'vitrine';
import BundlePricing from '../Pricing/BundlePricing';

export const takesSeveral = ({ type }: BundleOption): boolean => type === 'checkbox' || type === 'multi';

/** In one bundle. Only an option with one selection has a quantity field. */
function quantityOf(option: BundleOption, selection: BundleSelection, form: ChoiceForm, store: Store): Decimal {
  const field = `bundle_option_qty[${option.id}]`;
  const [text] = form.values(field);
  const qty =
    text && selection.canChangeQty && !takesSeveral(option) ? parseQuantity(text, store) : decimal(selection.qty);
  if (qty.eq(0)) throw new CartError('Please enter a quantity greater than 0 for “%1”.', form.translate(option.title));
  if (!selection.product.stock.isQtyDecimal && !qty.round(0).eq(qty))
    throw new CartError('%1 is sold in whole numbers only.', selection.product.name);
  // Four places read the same in every locale.
  if (!qty.eq(selection.qty)) form.accept(field, [qty.toFixed(4)]);
  return qty;
}

export default class BundleCartType implements CartType {
  private readonly pricing = inject(BundlePricing);

  configure({ product, qty }: Purchase, form: ChoiceForm, prices: PriceBook): Configuration {
    const filled = (product.bundle?.options ?? [])
      .map((option) => {
        const { id, isRequired, selections } = option;
        const title = form.translate(option.title);
        const chosen = form
          .pick(`bundle_option[${id}]`, selections, { title, isRequired, isMultiple: takesSeveral(option) })
          .map((selection) => ({ selection, qty: quantityOf(option, selection, form, prices.context.store) }));
        return { title, chosen };
      })
      .filter(({ chosen }) => chosen.length);
    const all = filled.flatMap(({ chosen }) => chosen);
    if (!all.length) throw new CartError('Please choose at least one product.');
    const isDynamic = product.bundle?.priceType === 'dynamic';
    return {
      price: this.pricing.total(product, all, prices, qty),
      options: filled.map(({ title, chosen }) => ({
        label: title,
        values: chosen.map((part) => `${prices.currency.formatNumber(part.qty)} × ${part.selection.product.name}`),
      })),
      parts: all.map((part) => ({
        product: part.selection.product,
        qty: part.qty,
        price: isDynamic ? this.pricing.selection(product, part, prices, qty).final : undefined,
      })),
    };
  }
}
