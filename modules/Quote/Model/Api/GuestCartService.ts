import { noSuchProduct } from 'Magento_Catalog/Model/Api/refusals';
import ProductRepository from 'Magento_Catalog/Model/ProductRepository';
import { decimal, ZERO } from 'Magento_Directory/Model/decimal';
import type { Input } from 'Vitrine_ServiceContract/Model/contract';
import { missingField, noSuchEntity } from 'Vitrine_ServiceContract/Model/ServiceError';
import { inject, type Request, StoreManager } from 'vitrine';
import { type GuestCartInterface, operations } from '../../Api/GuestCartInterface';
import GuestCarts from '../GuestCarts';
import { quantityText } from '../quantity';
import TotalsCollector from '../TotalsCollector';
import { readChoices } from './choices';
import { presentItems, presentTotals } from './present-cart';

type OfCart = Input<typeof operations.get>;
type SaveItem = Input<typeof operations.saveItem>;

export default class GuestCartService implements GuestCartInterface {
  readonly operations = operations;
  private readonly carts = inject(GuestCarts);
  private readonly products = inject(ProductRepository);
  private readonly totals = inject(TotalsCollector);
  private readonly stores = inject(StoreManager);

  createEmptyCart(request: Request) {
    return this.carts.create(request);
  }

  async get(request: Request, { cartId }: OfCart) {
    const quote = await this.carts.getQuote(request, cartId);
    const { code } = quote.currency;
    return {
      id: cartId,
      is_active: true,
      is_virtual: quote.items.length > 0 && quote.isVirtual,
      items: presentItems(request, quote, cartId),
      items_count: quote.allItems.length,
      items_qty: quote.itemsQty.toNumber(),
      currency: { base_currency_code: code, quote_currency_code: code, store_currency_code: code },
      customer_is_guest: true,
      store_id: this.stores.all.indexOf(request.store) + 1,
    };
  }

  async getItems(request: Request, input: OfCart) {
    return (await this.get(request, input)).items;
  }

  async saveItem(request: Request, { cartId, cartItem, itemId = cartItem.item_id }: SaveItem) {
    let savedId = itemId;
    if (itemId && !cartItem.product_option)
      await this.carts.setQuantities(request, cartId, new Map([[itemId, decimal(cartItem.qty)]]));
    else savedId = await this.add(request, { cartId, cartItem, itemId });
    const saved = (await this.getItems(request, { cartId })).find((item) => item.item_id === savedId);
    if (!saved) throw noSuchEntity('itemId', savedId ?? 0);
    return saved;
  }

  async deleteItem(request: Request, { cartId, itemId }: Input<typeof operations.deleteItem>) {
    await this.carts.setQuantities(request, cartId, new Map([[itemId, ZERO]]));
    return true;
  }

  async getTotals(request: Request, { cartId }: OfCart) {
    const quote = await this.carts.getQuote(request, cartId);
    return presentTotals(request, quote, this.totals.rows(quote));
  }

  async getCoupon(request: Request, input: OfCart) {
    return (await this.getTotals(request, input)).coupon_code ?? null;
  }

  async setCoupon(request: Request, { cartId, couponCode }: Input<typeof operations.setCoupon>) {
    await this.carts.applyCoupon(request, cartId, couponCode);
    return true;
  }

  async removeCoupon(request: Request, { cartId }: OfCart) {
    await this.carts.removeCoupon(request, cartId);
    return true;
  }

  private async add(request: Request, { cartId, cartItem: { sku, qty, product_option }, itemId }: SaveItem) {
    const { lines } = (await this.carts.getQuote(request, cartId)).contents;
    const line = lines.find(({ id }) => id === itemId);
    if (itemId && !line) throw noSuchEntity('itemId', itemId);
    if (!line && !sku) throw missingField('cartItem.sku');
    const product = await (line
      ? this.products.getById(request, line.productId)
      : this.products.getBySku(request, sku ?? ''));
    // A stranger learns nothing of disabled products.
    if (!product?.isActive) throw noSuchProduct();
    const members = (product.groupedItems ?? []).map(({ product: member, defaultQty }) => [
      `super_group[${member.id}]`,
      [quantityText(decimal(defaultQty).times(qty).toFixed(), request.store)],
    ]);
    const choices = {
      ...Object.fromEntries(members),
      ...readChoices(product, product_option?.extension_attributes ?? {}),
    };
    return (await this.carts.add(request, cartId, { product, choices, qty: decimal(qty) }, itemId))[0]?.id;
  }
}
