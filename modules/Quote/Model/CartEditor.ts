import Pricing from 'Magento_Catalog/Model/Pricing/Pricing';
import type Product from 'Magento_Catalog/Model/Product';
import { type Decimal, decimal } from 'Magento_Directory/Model/decimal';
import { isDeepStrictEqual } from 'node:util';
import { type Context, inject } from 'vitrine';
import type { CartContents, Line } from './CartContents';
import CartError from './CartError';
import type { Choices } from './ChoiceForm';
import Item, { type MissingItem } from './Item';
import ItemFactory from './ItemFactory';
import QuoteBuilder from './QuoteBuilder';
import { limitsOf, usualQuantity } from './quantity';

export const MAX_LINES = 200;
const MAX_COUPON_LENGTH = 255;

export interface BuyRequest {
  readonly product: Product;
  readonly choices?: Choices;
  /** Without it, one or the least that may be bought. */
  readonly qty?: Decimal;
}

const isSameChoice = (a: Line, b: Line): boolean =>
  a.productId === b.productId && a.groupId === b.groupId && isDeepStrictEqual(a.choices, b.choices);

/** The lines that are edited together with this one: all that came from its grouped product. */
export const siblingsOf = (line: Line, { lines }: CartContents): Line[] =>
  line.groupId ? lines.filter(({ groupId }) => groupId === line.groupId) : [line];

/** Changes a cart's contents, for use within `CartStorage.change`. After a `CartError` they must not be saved. */
export default class CartEditor {
  private readonly pricing = inject(Pricing);
  private readonly factory = inject(ItemFactory);
  private readonly builder = inject(QuoteBuilder);

  /** Gives the items that are new or have grown. */
  add(context: Context, contents: CartContents, request: BuyRequest): Promise<Item[]> {
    return this.insert(context, contents, request, contents.lines.length);
  }

  /** Puts new choices in the place of a line. */
  async replace(context: Context, contents: CartContents, id: number, request: BuyRequest): Promise<Item[]> {
    const replaced = siblingsOf(this.find(contents, id), contents);
    const position = contents.lines.findIndex((line) => replaced.includes(line));
    contents.lines = contents.lines.filter((line) => !replaced.includes(line));
    return this.insert(context, contents, request, position);
  }

  /** By line id; 0 removes. Quantities that cannot be had stay as they were, and their reasons are returned. */
  async setQuantities(context: Context, contents: CartContents, wanted: ReadonlyMap<number, Decimal>) {
    contents.lines = contents.lines.filter(({ id }) => !wanted.get(id)?.eq(0));
    const changed = contents.lines.flatMap((line) => {
      const qty = wanted.get(line.id);
      return qty && !qty.eq(line.qty) ? { ...line, qty: qty.toFixed() } : [];
    });
    const refusals: CartError[] = [];
    for (const item of await this.evaluate(context, contents, changed)) {
      if (item.problem) refusals.push(item.problem);
      else if (item instanceof Item) this.find(contents, item.id).qty = item.line.qty;
    }
    return refusals;
  }

  remove(contents: CartContents, id: number): Line {
    const line = this.find(contents, id);
    contents.lines = contents.lines.filter((other) => other !== line);
    return line;
  }

  /**
   * Adds a guest's cart to a customer's. Nothing is checked: a line that cannot be had shows its reason in the cart.
   * Gives the lines for which there was no room.
   */
  merge(contents: CartContents, guest: CartContents): Line[] {
    contents.couponCode = guest.couponCode ?? contents.couponCode;
    const { address, billingAddress, destination, shippingMethod } = guest;
    if (!contents.destination) Object.assign(contents, { address, billingAddress, destination, shippingMethod });
    const left: Line[] = [];
    for (const line of guest.lines) {
      const same = contents.lines.find((other) => isSameChoice(line, other));
      if (same) same.qty = decimal(same.qty).plus(line.qty).toFixed();
      else if (contents.lines.length < MAX_LINES) contents.lines.push({ ...line, id: ++contents.lastLineId });
      else left.push(line);
    }
    return left;
  }

  /** A code is kept only if a rule answers to it for this cart. */
  async applyCoupon(context: Context, contents: CartContents, code: string): Promise<void> {
    contents.couponCode = code;
    if (code.length > MAX_COUPON_LENGTH || !(await this.builder.build(context, contents)).isCouponApplied)
      throw new CartError('The coupon code "%1" is not valid.', code.slice(0, MAX_COUPON_LENGTH));
  }

  find({ lines }: CartContents, id: number): Line {
    const line = lines.find((candidate) => candidate.id === id);
    if (!line) throw new CartError('This item is no longer in your cart.');
    return line;
  }

  private async insert(context: Context, contents: CartContents, request: BuyRequest, position: number) {
    const added: Line[] = [];
    const changed = (await this.linesFor(context, request)).map((line) => {
      const same = contents.lines.find((other) => isSameChoice(line, other));
      if (same) return Object.assign(same, { qty: decimal(same.qty).plus(line.qty).toFixed() });
      const numbered = { ...line, id: ++contents.lastLineId };
      added.push(numbered);
      return numbered;
    });
    contents.lines.splice(position, 0, ...added);
    if (contents.lines.length > MAX_LINES) throw new CartError('A cart holds at most %1 lines.', String(MAX_LINES));
    const items = await this.evaluate(context, contents, changed);
    for (const { problem } of items) if (problem) throw problem;
    return items.filter((item) => item instanceof Item);
  }

  private async linesFor(context: Context, { product, choices = {}, qty }: BuyRequest): Promise<Line[]> {
    if (!product.isActive) throw new CartError('This product is no longer available.');
    if (!product.isSalable) throw new CartError('%1 is out of stock.', product.name);
    const prices = await this.pricing.prepare(context);
    const form = this.factory.formOf(choices, context.store);
    const members = this.factory.typeOf(product)?.split?.(product, form, context.store);
    const purchases = members ?? [{ product, qty: qty ?? usualQuantity(limitsOf(product, context.store)) }];
    return purchases.map((purchase) => {
      if (purchase.qty.lte(0)) throw new CartError('Please enter a quantity greater than 0.');
      const { id: productId, name } = purchase.product;
      const line = { id: 0, productId, groupId: members && product.id, name, qty: purchase.qty.toFixed() };
      const given = { ...line, choices: members ? {} : choices };
      return { ...line, choices: this.factory.validate(given, purchase.product, prices) };
    });
  }

  /** The changed lines' items. They are checked last, so that a shortage is blamed on them. */
  private async evaluate(
    context: Context,
    contents: CartContents,
    changed: readonly Line[],
  ): Promise<(Item | MissingItem)[]> {
    const others = contents.lines.filter((line) => !changed.some(({ id }) => id === line.id));
    return (await this.builder.itemsOf(context, [...others, ...changed])).slice(others.length);
  }
}
