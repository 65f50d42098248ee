import View from 'Magento_Catalog/Block/Product/View';
import type Product from 'Magento_Catalog/Model/Product';
import Currency from 'Magento_Directory/Model/Currency';
import type { DecimalSource } from 'Magento_Directory/Model/decimal';
import { limitsOf, quantityText, usualQuantity } from 'Magento_Quote/Model/quantity';
import { choicesToShow, editedLine } from '../../Model/buy-request';
import { hasLivePrice } from '../../Model/Preview/ChosenOffer';
import { quantityField } from '../../Model/quantity-field';

/** The form that puts the page's product in the cart, or any part of it. */
export default class Form extends View {
  /** Whether it changes a line of the cart. */
  isEditing(): boolean {
    return editedLine(this.request) !== undefined;
  }

  getSubmitUrl(): string {
    const { store } = this.request;
    const line = editedLine(this.request);
    return line ? store.url('checkout/cart/updateItemOptions', { id: line.id }) : store.url('checkout/cart/add');
  }

  hasOptions(): boolean {
    const { type, customOptions = [], downloadable } = this.getProduct() ?? {};
    if (type === 'grouped') return false;
    return type === 'configurable' || type === 'bundle' || customOptions.length > 0 || !!downloadable?.links.length;
  }

  /** Whether a script asks the server for the price as the form changes. */
  isPricedLive(): boolean {
    const product = this.getProduct();
    return product !== undefined && hasLivePrice(product);
  }

  /** For `priceBox`. */
  getPriceConfig(): Record<string, unknown> {
    return { productId: this.getProduct()?.id, priceFormat: Currency.of(this.request.store).browserFormat };
  }

  /** `isDefault` counts only while the shopper has chosen nothing at all. */
  isChosen(field: string, id: number, isDefault = false): boolean {
    const choices = choicesToShow(this.request);
    return choices ? (choices[field]?.includes(String(id)) ?? false) : isDefault;
  }

  getValue(field: string): string {
    return choicesToShow(this.request)?.[field]?.[0] ?? '';
  }

  /** The product whose quantity limits shape the field: among variants, the one that allows most. */
  getCountedProduct(): Product | undefined {
    const product = this.getProduct();
    const variants = product?.configurable ? product.children : [];
    return (
      variants.find(({ stock }) => stock.isQtyDecimal) ?? variants.find(({ stock }) => !stock.qtyIncrement) ?? product
    );
  }

  /** For the `attributes` filter. Without `usual`, the field starts at the least that can be bought. */
  getQuantityAttributes(product: Product, field: string, usual?: DecimalSource, allowsZero = false) {
    const { store } = this.request;
    const isLeftOut = allowsZero && choicesToShow(this.request) !== undefined;
    const start = isLeftOut ? 0 : (usual ?? usualQuantity(limitsOf(product, store)));
    return quantityField(product, store, this.getValue(field) || quantityText(start, store), allowsZero);
  }
}
