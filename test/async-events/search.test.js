import { beforeAll, describe, expect, it } from 'vitest';
import { DATABASES } from '../backends/services.js';
import { EVENT_NAMES, openEvents } from './support.js';

const DATA = {
  'acme.order.created': {
    customer_email: 'ida_berg@example.com',
    customer_name: 'Ida Öberg',
    increment_id: 'CK00000001',
    grand_total: 120.5,
    is_virtual: false,
    address: { city: 'Malmö' },
    payment_info: [{ key: 'title', value: 'Cheque' }],
  },
  'acme.invoice.created': { customer_email: 'idaxberg@example.com', increment_id: 'IN1', grand_total: '99.00' },
  'shipment.created': { increment_id: 'CK00000002', note: '100% "sure" * it\'s\0' },
};

describe.each(DATABASES)('searching the log on $name', ({ isMissing, environment }) => {
  if (isMissing) return it.skip('needs the database');
  let shop;
  /** As positions in EVENT_NAMES, from 1. */
  async function found(query) {
    const { body } = await shop.search(query);
    return body.items?.map(({ log_id }) => log_id).reverse() ?? body;
  }

  beforeAll(async () => {
    shop = await openEvents({ environment: await environment() });
    for (const name of EVENT_NAMES) {
      const fails = /customer.updated|shipment.created/.test(name);
      await shop.subscribe(name, fails ? 'refuses' : 'accepts', { metadata: 'memo' });
      await shop.fire(name, DATA[name]);
    }
    for (let day = 1; day <= EVENT_NAMES.length; day++) {
      const update = shop.app.db.updateTable('async_event_log').set({ created: `2030-01-0${day} 10:30:00` });
      await update.where('log_id', '=', day).execute();
    }
  });

  it.each(
    Object.entries({
      'event_name: customer.*': '123',
      '*.created': '1456',
      'customer.* AND success: false': '2',
      'data.data.customer_email: ida_berg@example.com': '4',
      'data.data.increment_id: CK* AND success: true': '4',
      'data.data.address.city: MALMÖ': '4',
      'data.data.customer_name: öberg': '4',
      'data.data.customer_name: "ida öberg"': '4',
      'data.data.customer_name: berg': '',
      'data.data.payment_info.value: Cheque': '',
      'data.data.is_virtual: false': '4',
      'data.data.grand_total: 99': '5',
      'data.data.grand_total: >100': '4',
      'data.data.grand_total: [99 TO 120.5}': '5',
      'data.data.grand_total: *': '45',
      'data.data.note: "100% \\"sure\\" *"': '6',
      'data.data.increment_id: "CK*"': '',
      'data.data.increment_id: C%': '',
      'data.data.increment_id: I?1': '5',
      '"\' or 1=1 --"': '',
      ck00000002: '6',
      'log_id: {2 TO 4]': '34',
      'created: 2030-01-03': '3',
      'created: [2030-01-06 TO 2030-01-07]': '67',
      'created: [2030-01-07T10:31 TO *]': '8',
      'created: <2030-01-02': '1',
      'customer.* AND success:false OR shipment.deleted': '28',
      'shipment.deleted OR customer.* AND success:false': '28',
      '(shipment.deleted OR customer.*) AND success:true': '138',
      'success:true AND (shipment.deleted OR customer.*) AND NOT *.deleted': '1',
      'customer.* *.deleted': '3',
      'customer.* -*.deleted': '12',
      'customer.* NOT *.deleted': '12',
      'customer.* -success:false': '13',
      'customer.* && (NOT success:true) || log_id:8': '28',
      'NOT *.created AND shipment.*': '78',
      'NOT (*.created OR shipment.*)': '23',
      'log_id:1 OR NOT success:true': '126',
      'event_name:(*.updated OR *.deleted) AND shipment.*': '78',
    }),
  )('%s', async (query, expected) => {
    expect(await found(query)).toEqual([...expected].map(Number));
  });

  it('finds a delivery by its UUID', async () => {
    const [{ uuid }] = await shop.attempts();
    expect([await found(uuid), await found(`uuid: ${uuid.toUpperCase()}`)]).toEqual([[8], [8]]);
  });

  it.each([
    ['(a OR b', 'cannot be read at character'],
    ['a AND', 'lacks a term'],
    ['a AND OR b', 'lacks a term'],
    ['NOT', 'lacks a term'],
    ['status: true', 'There is no field'],
    ['success: maybe', 'cannot hold'],
    ['log_id: x', 'cannot hold'],
    ['created: yesterday', 'cannot hold'],
    ['[1 TO 2]', 'needs a field'],
    ['berg~', 'not supported'],
    ['/be.g/', 'not supported'],
  ])('refuses %s', async (query, reason) => {
    const { status, body } = await shop.search(query);
    expect([status, body.message]).toEqual([400, expect.stringContaining(reason)]);
  });

  it('refuses a query that is too long or would never be parsed, and runs the longest that it takes', async () => {
    expect((await shop.search('a'.repeat(1001))).status).toBe(400);
    expect((await shop.search('a b c ('.repeat(40))).body.message).toBe('The query is nested too deeply.');
    expect(await found('a '.repeat(500))).toEqual([]);
    expect(await found(`${'('.repeat(400)}log_id:1${')'.repeat(400)}`)).toEqual([1]);
  });

  it('leaves payloads out of the search while indexing is off', async () => {
    await shop.configure('async_events/indexing_enabled', '0');
    await shop.fire('customer.created', { name: 'Unlisted' });
    expect([await found('unlisted'), await found('customer.created')]).toEqual([[], [1, 9]]);
  });
});
