import { beforeAll, describe, expect, it } from 'vitest';
import { openOrderDesk } from '../checkout/orders.js';
import { EVERYTHING, messagesOf, namesIn, serveAdmin, textsOf } from './support.js';

const ORDERS = '/admin/sales/order/';
const CUSTOMERS = '/admin/customer/';
const desk = await openOrderDesk([
  { sku: 'mug', name: 'Mug <b>', price: '10', qty: '100' },
  { sku: 'jug', price: '25', qty: '100' },
]);
let admin;
let owner;

const urlOf = (step, { id }) => `${ORDERS}${step}/id/${id}/`;
const send = (page, fields, user = owner) => user.submit(page, '#order-form', fields);
const qty = (order, index) => `items[${order.items[index].id}]`;
const stepsOn = (page) => textsOf(page, '.page-actions a');
const statusOn = (page) => textsOf(page, '.order-summary .badge')[0];

beforeAll(async () => {
  admin = await serveAdmin(desk.root);
  owner = await admin.userWith(EVERYTHING);
});

describe('an order', () => {
  it('is found, paid, shipped and refunded in part', async () => {
    const order = await desk.place({ mug: 3, jug: 1 });
    await desk.place({ jug: 1 });
    const grid = await owner.get(`${ORDERS}?q=lovelace&from.grand_total=50&filter.status=pending`);
    expect(namesIn(grid)).toEqual([order.incrementId]);
    const view = await owner.get(grid.$('.row-name').attr('href'));
    expect(textsOf(view, '.order-product strong')).toEqual(['Mug <b>', 'jug']);
    expect(stepsOn(view)).toEqual(['Cancel Order', 'Record Payment', 'Ship']);

    expect(messagesOf(await send(urlOf('invoice', order)))).toBe('A payment of $60.00 was recorded.');
    const shipped = await send(urlOf('ship', order), { carrier: 'DHL', tracking_number: 'JJ1' });
    expect([statusOn(shipped), stepsOn(shipped)]).toEqual(['Complete', ['Refund']]);
    expect(textsOf(shipped, '.order-documents .note')).toContain('Tracking Number: DHL JJ1');

    const stock = await desk.stockOf('mug');
    const fields = { [qty(order, 0)]: 2, [qty(order, 1)]: '', shipping_amount: '1.5', restock: order.items[0].id };
    const refunded = await send(urlOf('refund', order), fields);
    expect(messagesOf(refunded)).toContain('A refund of $21.50 was recorded.');
    expect((await desk.stockOf('mug')) - stock).toBe(2);
    expect(messagesOf(await send(urlOf('refund', order)))).toContain('A refund of $38.50 was recorded.');
    expect(messagesOf(await owner.open(urlOf('refund', order)))).toBe('That is no longer possible.');
  });

  it('takes a form that is sent twice once', async () => {
    const order = await desk.place({ mug: 3 });
    const form = await owner.get(urlOf('invoice', order));
    const answers = await Promise.all([1, 2].map(() => send(form, { [qty(order, 0)]: 1 })));
    expect(answers.map(messagesOf).join()).toContain('has changed in the meantime');
    expect((await desk.orders.getById(order.id)).totalPaid).toBe('15');
  });

  it.each([
    [(order) => ({ [qty(order, 0)]: 4 }), 'enter a quantity from 0 to 3'],
    [(order) => ({ [qty(order, 0)]: 0 }), 'There is nothing to ship'],
    [() => ({ carrier: 'DHL' }), 'Enter the tracking number'],
    [() => ({ comment: 'x'.repeat(5001) }), 'Enter at most 5000 characters.'],
  ])('refuses a bad form and keeps what was typed (%#)', async (fieldsOf, reason) => {
    const order = await desk.place({ mug: 3 });
    const fields = { comment: 'Fragile', ...fieldsOf(order) };
    const page = await send(urlOf('ship', order), fields);
    expect([page.status, messagesOf(page)]).toEqual([422, expect.stringContaining(reason)]);
    for (const [name, value] of Object.entries(fields)) expect(page.$(`[name="${name}"]`).val()).toBe(String(value));
    expect((await desk.orders.getById(order.id)).documents).toEqual([]);
  });

  it('is canceled alone or among others, of which a paid one stays', async () => {
    const stock = await desk.stockOf('jug');
    const [paid, first, second] = [
      await desk.place({ jug: 1 }),
      await desk.place({ jug: 2 }),
      await desk.place({ jug: 4 }),
    ];
    await desk.manage.invoice(paid.id);
    expect(statusOn(await send(urlOf('cancel', first)))).toBe('Canceled');
    const page = await owner.run(ORDERS, 'cancel', [paid.id, second.id]);
    expect(messagesOf(page)).toBe('Orders with nothing to cancel: 1. Orders canceled: 1.');
    expect(stock - (await desk.stockOf('jug'))).toBe(1);
  });

  it('takes comments, and offers each role only its own steps', async () => {
    const order = await desk.place({ mug: 1 });
    const commented = await send(urlOf('view', order), { comment: '<i>Ring first', is_visible_on_front: 1 });
    expect(textsOf(commented, '.order-timeline li p')).toEqual(['<i>Ring first', 'Shown to the customer']);

    const packer = await admin.userWith(['Magento_Sales::actions_view', 'Magento_Sales::ship']);
    const view = await packer.get(urlOf('view', order));
    expect([stepsOn(view), view.$('#order-form').length]).toEqual([['Ship'], 0]);
    const fields = { form_key: view.$('[name=form_key]').val(), revision: 2, comment: 'Mine' };
    for (const step of ['view', 'invoice', 'cancel', 'refund'])
      expect((await packer.post(urlOf(step, order), fields)).status, step).toBe(403);
    expect(statusOn(await send(urlOf('ship', order), {}, packer))).toBe('Processing');
  });
});

describe('a customer', () => {
  const create = (email) => owner.save(`${CUSTOMERS}index/new`, { firstname: 'Ida', lastname: 'Pfeiffer', email });
  const idOn = (page) => /id\/([\d-]+)/.exec(page.req.path)[1];
  const BERLIN = { street: 'Torstraße 1', city: 'Berlin', postcode: '10119', country_id: 'DE' };

  it('is created, regrouped, sent a password link and deleted, and their orders stay', async () => {
    const page = await create('Ida@example.com');
    const id = Number(idOn(page));
    const order = await desk.place({ mug: 1 }, { customerId: id });
    expect(textsOf(await create('ida@example.com'), '.field-error')).toEqual([
      expect.stringContaining('already an account'),
    ]);
    const saved = await owner.save(page, { group_id: 2 });
    expect(await desk.model('Customer', 'CustomerRepository').findById(id)).toMatchObject({
      email: 'ida@example.com',
      groupId: 2,
    });
    expect(namesIn(saved)).toEqual([order.incrementId]);

    await owner.submit(saved, '.page-actions form', { run: 'sendPasswordLink' });
    const bodies = (await admin.app.db.selectFrom('queue_message').select('body').execute()).map(({ body }) =>
      JSON.parse(body),
    );
    expect(bodies).toContainEqual({
      handle: 'customer_email_password',
      storeCode: 'default',
      data: { email: 'ida@example.com' },
    });

    expect(namesIn(await owner.run(`${CUSTOMERS}?q=ida@`, 'delete'))).toEqual([]);
    expect(textsOf(await owner.get(urlOf('view', order)), '.order-customer .badge')).toEqual(['Guest']);
  });

  it('has an address book, whose entries open under no other account', async () => {
    const [page, other] = [await create('eve@example.com'), await create('joe@example.com')];
    const blank = page.$('.page-actions a').attr('href');
    const refused = await owner.save(blank, { street: 'Elm Street', city: 'Boston' });
    expect(textsOf(refused, '.field-error')).toEqual([
      expect.stringContaining('postal code'),
      'Choose a state or province.',
    ]);
    const first = await owner.save(refused, BERLIN);
    await owner.save(blank, { ...BERLIN, street: 'Kai 2', claims_shipping: 1 });
    await owner.save(first, { company: 'Tee & Co' });
    expect(textsOf(await owner.get(page.req.path), '.table td')).toEqual([
      ...['Ida Pfeiffer, Tee & Co, Torstraße 1, 10119 Berlin, Germany', 'Billing'],
      ...['Ida Pfeiffer, Kai 2, 10119 Berlin, Germany', 'Shipping'],
    ]);
    expect((await owner.get(first.req.path.replace(/id\/\d+/, `id/${idOn(other)}`))).status).toBe(404);
    await owner.submit(first, '.page-actions form', { run: 'delete', confirmed: 1 });
    expect(namesIn(await owner.get(page.req.path))).toHaveLength(1);
  });
});
