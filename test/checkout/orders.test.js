import Big from 'big.js';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { DATABASES } from '../backends/services.js';
import { allOf, compare, taxClassOf, taxSection } from '../cart/workshop.js';
import { ADDRESS, openOrderDesk } from './orders.js';

const selections = [
  { sku: 'cup', qty: '2', isDefault: true },
  { sku: 'saucer', qty: '1', isDefault: true },
];
const PRODUCTS = [
  { sku: 'mug', price: '10', qty: '100' },
  { sku: 'tea', price: '3.33', taxClass: taxClassOf(7) },
  { sku: 'last', price: '1', qty: '1' },
  { sku: 'later', price: '1', qty: '1', backorders: 1 },
  { sku: 'class', type: 'virtual', price: '40', qty: '5' },
  { sku: 'cup', price: '4', qty: '10' },
  { sku: 'saucer', price: '2', qty: '10' },
  { sku: 'set', type: 'bundle', bundleOptions: [{ title: 'Parts', type: 'checkbox', isRequired: true, selections }] },
];
const coupon = (code, fields) => ({
  name: code,
  simple_action: 'by_percent',
  discount_amount: 10,
  coupon_codes: [code],
  ...fields,
});
const when = (attribute, value) => ({ conditions: allOf('Combine', compare('Address', attribute, '==', value)) });
const rules = {
  tax: taxSection([7]),
  cart_rules: [
    coupon('TEN'),
    coupon('ONCE', { uses_per_coupon: 1 }),
    coupon('EACH', { uses_per_customer: 1 }),
    coupon('SPENT', { uses_per_coupon: 3, times_used: 3 }),
    coupon('CHECK', when('payment_method', 'checkmo')),
    coupon('PARCEL', when('shipping_method', 'post_parcel')),
    coupon('NAME', when('region', 'Massachusetts')),
    coupon('ID', when('region_id', '32')),
  ],
};

describe.for(DATABASES.filter(({ isMissing }) => !isMissing))('orders on $name', (database) => {
  let desk;
  let manage;
  beforeAll(async () => {
    desk = await openOrderDesk(PRODUCTS, { rules, environment: await database.environment() });
    ({ manage } = desk);
  });

  it('go from pending to complete, and to closed once refunded', async () => {
    const { id, ...order } = await desk.place({ mug: 2 });
    expect(order).toMatchObject({ incrementId: '000000001', state: 'new', status: 'pending', grandTotal: '25' });
    expect(await desk.stockOf('mug')).toBe('98');
    await expect(manage.refund(id)).rejects.toThrow('nothing to refund in order 000000001');
    expect(await manage.invoice(id)).toMatchObject({ state: 'processing', totalPaid: '25' });
    await expect(manage.invoice(id)).rejects.toThrow('nothing to invoice');
    await expect(manage.cancel(id)).rejects.toThrow('nothing to cancel');
    const tracks = [{ title: 'Post', number: 'X1' }];
    expect((await manage.ship(id, { tracks })).state).toBe('complete');
    await expect(manage.ship(id)).rejects.toThrow('nothing to ship');
    const closed = await manage.refund(id, { returnToStock: true, comment: 'Too blue' });
    expect(closed).toMatchObject({ state: 'closed', totalRefunded: '25' });
    expect(closed.documents.map(({ type, incrementId }) => `${type} ${incrementId}`)).toEqual(
      ['invoice', 'shipment', 'creditmemo'].map((type) => `${type} 000000001`),
    );
    expect(closed.history.map(({ status }) => status)).toEqual(['pending', 'processing', 'complete', 'closed']);
    expect(await desk.stockOf('mug')).toBe('100');
  });

  it('need no shipment for what is virtual', async () => {
    const { id, grandTotal } = await desk.place({ class: 1 });
    expect(grandTotal).toBe('40');
    expect((await manage.invoice(id)).state).toBe('complete');
  });

  it('return the stock of a bundle’s parts when canceled, once', async () => {
    const choose = ({ bundle: { options } }) => ({
      [`bundle_option[${options[0].id}]`]: options[0].selections.map(({ id }) => String(id)),
    });
    const { id } = await desk.place({ set: 3 }, { choose });
    expect([await desk.stockOf('cup'), await desk.stockOf('saucer')]).toEqual(['4', '7']);
    const outcomes = await Promise.allSettled([manage.cancel(id), manage.cancel(id)]);
    expect(outcomes.map(({ value }) => value?.state)).toEqual(['canceled', undefined]);
    expect([await desk.stockOf('cup'), await desk.stockOf('saucer')]).toEqual(['10', '10']);
    await expect(manage.invoice(id)).rejects.toThrow('nothing to invoice');
  });

  it('cancel only what is neither paid nor shipped', async () => {
    const { id, items } = await desk.place({ mug: 3 });
    await manage.ship(id, { items: { [items[0].id]: 1 } });
    expect((await manage.cancel(id)).items[0].qtyCanceled).toBe('2');
    expect(await desk.stockOf('mug')).toBe('99');
    expect(await manage.invoice(id)).toMatchObject({ state: 'complete', totalPaid: '15' });
  });

  it('refuse quantities and amounts that are not open', async () => {
    const { id, items } = await desk.place({ tea: 2 });
    const invoice = (qty) => manage.invoice(id, { items: { [items[0].id]: qty } });
    for (const qty of [3, -1, 'two']) await expect(invoice(qty)).rejects.toThrow('tea: enter a quantity from 0 to 2.');
    await expect(invoice('0.5')).rejects.toThrow('whole number');
    await expect(manage.invoice(id, { items: { 9999: 1 } })).rejects.toThrow('no item 9999');
    await invoice(1);
    await expect(manage.refund(id, { shippingAmount: '5.01' })).rejects.toThrow('from 0 to 5');
    expect((await manage.refund(id, { items: {}, shippingAmount: 2 })).totalRefunded).toBe('2');
    // Half of the row's 7.13, rounded up, and the shipping.
    expect((await manage.refund(id)).totalRefunded).toBe('8.57');
  });

  it('add up to the cent, however invoices and refunds are cut', async () => {
    const cuts = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(cuts, async (parts) => {
      const qty = parts.reduce((a, b) => a + b);
      const { id, items, grandTotal } = await desk.place({ tea: qty }, { couponCode: 'TEN' });
      for (const part of parts) await manage.invoice(id, { items: { [items[0].id]: part } });
      for (const part of parts.toReversed()) await manage.refund(id, { items: { [items[0].id]: part } });
      const order = await desk.orders.getById(id);
      expect(order).toMatchObject({ state: 'closed', totalPaid: grandTotal, totalRefunded: grandTotal });
      expect(order.documents.every(({ amount }) => new Big(amount).gt(0) && new Big(amount).round(2).eq(amount))).toBe(
        true,
      );
    });
    await fc.assert(property, { seed: 9, numRuns: 8 });
  });

  it('take nothing, not even a number, if one item has run out since the cart was priced', async () => {
    const late = await desk.draft({ mug: 1, last: 1 });
    const [first, before] = [await desk.place({ last: 1 }), await desk.stockOf('mug')];
    await expect(desk.submit(late)).rejects.toThrow('last is out of stock.');
    expect(await desk.stockOf('mug')).toBe(before);
    const backordered = await desk.place({ later: 5 });
    expect(Number(backordered.incrementId)).toBe(Number(first.incrementId) + 1);
  });

  it('take a coupon’s use, and give it back when canceled', async () => {
    const late = await desk.draft({ mug: 1 }, { couponCode: 'once' });
    const { id, discount } = await desk.place({ mug: 1 }, { couponCode: 'ONCE' });
    expect(discount).toBe('1');
    await expect(desk.submit(late)).rejects.toThrow('used up');
    expect((await desk.price({ mug: 1 }, { couponCode: 'ONCE' })).isCouponApplied).toBe(false);
    await manage.cancel(id);
    expect((await desk.submit(late)).discount).toBe('1');
    expect((await desk.price({ mug: 1 }, { couponCode: 'SPENT' })).isCouponApplied).toBe(false);
  });

  it('count uses for each customer, by account or by email address', async () => {
    const names = { firstname: 'Eve', lastname: 'Each' };
    const { id } = await desk
      .model('Customer', 'CustomerRepository')
      .save(desk.context(), { ...names, email: 'eve@example.com' });
    const applies = async (buyer) => (await desk.price({ mug: 1 }, { couponCode: 'EACH', ...buyer })).isCouponApplied;
    await desk.place({ mug: 1 }, { couponCode: 'EACH', customerId: id, email: 'eve@example.com' });
    expect(await applies({ email: 'eve@example.com' })).toBe(false);
    expect(await applies({ email: 'new@example.com', customerId: id })).toBe(false);
    expect(await applies({ email: 'new@example.com' })).toBe(true);
  });

  it.each([
    ['CHECK', { paymentMethod: 'checkmo' }, { paymentMethod: 'banktransfer' }],
    ['PARCEL', { shipping: { method: 'post_parcel', title: '', amount: '1' } }, {}],
    ['NAME', {}, { destination: { country: 'US', region: 'ME', regionName: 'Maine' } }],
    ['ID', {}, { destination: { ...ADDRESS, country: 'BR' } }],
  ])('meet the rule %s only with its method or region', async (couponCode, fitting, other) => {
    const discountOf = async (extras) => String((await desk.price({ mug: 1 }, { couponCode, ...extras })).discount);
    expect([await discountOf(fitting), await discountOf(other)]).toEqual(['1', '0']);
  });

  it('are found by search criteria, and outlive their customer', async () => {
    const customers = desk.model('Customer', 'CustomerRepository');
    const { id: customerId } = await customers.save(desk.context(), {
      firstname: 'A',
      lastname: 'B',
      email: 'a@b.example',
    });
    const { id } = await desk.place({ mug: 11 }, { customerId });
    const filters = [{ field: 'grand_total', condition_type: 'gt', value: '100' }];
    expect((await desk.orders.getList({ filter_groups: [{ filters }] })).items.map((order) => order.id)).toEqual([id]);
    expect(await desk.orders.findOwn(customerId + 1, id)).toBeUndefined();
    await customers.deleteById(customerId);
    expect(await desk.orders.getById(id)).toMatchObject({ customerId: undefined, email: 'ada@example.com' });
  });
});
