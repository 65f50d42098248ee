import type { Service } from 'Vitrine_ServiceContract/Model/contract';
import { integer, label, text } from 'Vitrine_ServiceContract/Model/fields';
import { z } from 'zod';
import { cart, cartItem, cartItemInput, cartTotals } from './Data/cart';

const ofCart = z.object({ cartId: text });

export const operations = {
  createEmptyCart: { summary: 'Create a cart, and get its id', input: z.object({}), output: z.string() },
  get: { summary: 'Get a cart', input: ofCart, output: cart },
  getItems: { summary: 'List the items of a cart', input: ofCart, output: z.array(cartItem) },
  saveItem: {
    summary: 'Add a product, or change the quantity or choices of an item',
    input: ofCart.extend({ itemId: integer.optional(), cartItem: cartItemInput }),
    output: cartItem,
  },
  deleteItem: { summary: 'Remove an item', input: ofCart.extend({ itemId: integer }), output: z.boolean() },
  getTotals: { summary: 'Get the totals of a cart', input: ofCart, output: cartTotals },
  getCoupon: { summary: 'Get the coupon code', input: ofCart, output: z.string().nullable() },
  setCoupon: { summary: 'Apply a coupon code', input: ofCart.extend({ couponCode: label }), output: z.boolean() },
  removeCoupon: { summary: 'Remove the coupon code', input: ofCart, output: z.boolean() },
};

export type GuestCartInterface = Service<typeof operations>;
