import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { beforeAll, describe, expect, it } from 'vitest';
import { Encryptor } from '../../src/app/encryptor';
import { packagePath } from '../../src/project/package-path';
import { buyerOf } from '../checkout/shop.js';
import { createProject } from '../support/project.js';
import { openApp, serveShop } from '../support/shop.js';
import { CUSTOMER, ENVIRONMENT, restOf, restoreShop, rowCounts, run, TOKEN, writeShop } from './stored-shop.js';

const STORED = packagePath('test/compatibility/stored');
const PRESENT = 'the present code';

describe.each([...readdirSync(STORED), PRESENT])('a shop written by %s', (writer) => {
  let root;
  let recorded;
  let counts;
  let shop;

  beforeAll(async () => {
    const { STORE_SHOP_AS } = process.env;
    let folder = join(STORED, writer);
    if (writer === PRESENT) {
      folder = STORE_SHOP_AS ? join(STORED, STORE_SHOP_AS) : createProject();
      await writeShop(folder);
    }
    ({ root, recorded } = restoreShop(folder));
    const before = rowCounts(root);
    await run(root, 'setup:upgrade');
    counts = { before, after: rowCounts(root) };
    shop = await serveShop(root, { environment: ENVIRONMENT });
  });

  it('loses no row in the upgrade', () => {
    const { before, after } = counts;
    expect(before.get('sales_order')).toBe(1);
    expect([...before].filter(([table, count]) => (after.get(table) ?? 0) < count)).toEqual([]);
  });

  it('has its catalog and rules', async () => {
    const rowsOf = (csv) => parse(csv, { columns: true, bom: true });
    expect(rowsOf(await run(root, 'catalog:export'))).toMatchObject(rowsOf(recorded.catalog));
    expect(JSON.parse(await run(root, 'rules:export'))).toMatchObject(recorded.rules);
  });

  it('has its settings, addresses and search index', async () => {
    const { get } = shop.visitor();
    const found = await get('/de/catalogsearch/result/?q=becher');
    expect(found.$('title').text()).toMatch(/Größe & Maß$/);
    const product = await get('/de/becher-fuer-jeden-tag.html');
    expect(found.$('.product-item-link').text()).toContain(product.$('h1').text().trim());
    expect(product.status).toBe(200);
  });

  it('has its user, order and subscription', async () => {
    const rest = await restOf(shop);
    expect(await rest('orders/1')).toMatchObject(recorded.order);
    expect(await rest('async_event/1')).toMatchObject(recorded.subscription);
    const { app, get } = await openApp(root, { environment: ENVIRONMENT });
    const row = await app.db.selectFrom('async_event_subscriber').selectAll().executeTakeFirstOrThrow();
    expect(get(Encryptor).decrypt(row.verification_token)).toBe(TOKEN);
  });

  it('lets its customer sign in and find their cart and order', async () => {
    const buyer = buyerOf(shop.url);
    await buyer.signIn(CUSTOMER);
    expect(recorded.cart).toHaveLength(1);
    expect((await buyer.cart()).rows).toEqual(recorded.cart);
    expect((await buyer.open('/sales/order/history/')).text).toContain(recorded.order.increment_id);
  });
});
