import type Product from 'Magento_Catalog/Model/Product';
import type { Line } from 'Magento_Quote/Model/CartContents';
import CartError from 'Magento_Quote/Model/CartError';
import type { CartType, Purchase } from 'Magento_Quote/Model/CartType';
import type ChoiceForm from 'Magento_Quote/Model/ChoiceForm';
import type { Choices } from 'Magento_Quote/Model/ChoiceForm';
import { parseQuantity, quantityText } from 'Magento_Quote/Model/quantity';
import type { Store } from 'vitrine';

const fieldOf = (productId: number): string => `super_group[${productId}]`;

/** Each product of the group that has a quantity becomes a line of its own. */
export default class GroupedCartType implements CartType {
  split({ groupedItems = [] }: Product, form: ChoiceForm, store: Store): Purchase[] {
    const purchases = groupedItems
      .map(({ product }) => ({ product, qty: parseQuantity(form.values(fieldOf(product.id))[0] ?? '0', store) }))
      .filter(({ qty }) => qty.gt(0));
    if (!purchases.length) throw new CartError('Please enter a quantity for at least one product.');
    return purchases;
  }

  choicesOf(lines: readonly Line[], store: Store): Choices {
    return Object.fromEntries(lines.map(({ productId, qty }) => [fieldOf(productId), [quantityText(qty, store)]]));
  }
}
