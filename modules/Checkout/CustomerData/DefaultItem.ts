import Currency from 'Magento_Directory/Model/Currency';
import Item, { type MissingItem } from 'Magento_Quote/Model/Item';
import { quantityText } from 'Magento_Quote/Model/quantity';
import { Images, inject, type Request } from 'vitrine';
import { pageProductOf } from '../Model/item-page';
import { quantityField } from '../Model/quantity-field';

/** One line of the section `cart`. Every value is text or a number, never markup. Plugins add to it. */
export default class DefaultItem {
  private readonly images = inject(Images);

  async getItemData(request: Request, item: Item | MissingItem): Promise<Record<string, unknown>> {
    const { store } = request;
    const { id, name, type, problem } = item;
    const message = problem ? request.translate(problem.phrase, ...problem.args) : '';
    const named = { item_id: String(id), product_name: name, product_type: type, message, options: [] };
    if (!(item instanceof Item)) return named;

    const currency = Currency.of(store);
    const url = pageProductOf(item)?.url;
    const prices = {
      product_price: currency.format(item.shownPrice),
      product_price_value: item.shownPrice.toNumber(),
      row_total: currency.format(item.shownRowTotal),
    };
    return {
      ...named,
      ...(problem ? {} : prices),
      product_id: String(item.product.id),
      product_sku: item.purchased.sku,
      product_url: url,
      product_has_url: url !== undefined,
      product_image: this.images.size(store, 'mini_cart_product_thumbnail').of(item.thumbnail),
      configure_url: store.url('checkout/cart/configure', { id }),
      options: item.options.map(({ label, values }) => ({ label, value: values.join(', ') })),
      qty: item.qty.toNumber(),
      qty_field: quantityField(item.purchased, store, quantityText(item.qty, store), true),
    };
  }
}
