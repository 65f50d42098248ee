import type Product from 'Magento_Catalog/Model/Product';
import type { ProductImage } from 'Magento_Catalog/Model/Product/parts';
import type CartError from 'Magento_Quote/Model/CartError';
import type Item from 'Magento_Quote/Model/Item';
import { quantityText } from 'Magento_Quote/Model/quantity';
import { pageProductOf } from '../../../Model/item-page';
import { quantityField } from '../../../Model/quantity-field';
import Price from '../Price';

/** One row of the cart, or a part of one. */
export default class Renderer extends Price {
  getPageProduct(item: Item): Product | undefined {
    return pageProductOf(item);
  }

  getImage(item: Item): ProductImage | undefined {
    return item.thumbnail;
  }

  /** Nothing where the page would offer no more than the row does. */
  getConfigureUrl({ id, product, group, line }: Item): string | undefined {
    const page = line.groupId ? group : product;
    if (!page?.isVisible || !page.isSalable) return undefined;
    const isPlain = page.type === 'simple' || page.type === 'virtual';
    if (isPlain && !page.customOptions.length) return undefined;
    return this.request.store.url('checkout/cart/configure', { id });
  }

  describe({ phrase, args }: CartError): string {
    return this.request.translate(phrase, ...args);
  }

  getQuantityAttributes({ purchased, qty }: Item) {
    const { store } = this.request;
    const field = quantityField(purchased, store, quantityText(qty, store), true);
    // A quantity that is no longer allowed must not stop the browser from sending the other rows.
    return 'step' in field && !qty.mod(field.step ?? 1).eq(0) ? { ...field, step: 'any', value: qty.toFixed() } : field;
  }
}
