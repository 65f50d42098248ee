import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import { expect } from 'vitest';
import { databaseFile } from '../../src/db/database';
import { buyerOf, PASSWORD } from '../checkout/shop.js';
import { createProject, vitrine } from '../support/project.js';
import { serveShop } from '../support/shop.js';

export const CUSTOMER = 'ada@example.com';
export const TOKEN = 'a shared secret for the test';
export const ENVIRONMENT = { VITRINE_CRYPT_KEY: '0123456789abcdef'.repeat(4) };

export async function run(root, ...args) {
  const { ok, stdout, stderr } = await vitrine(root, args, ENVIRONMENT);
  expect(ok, stderr).toBe(true);
  return stdout;
}

/** Signs in to the REST API, and gives a function that GETs a route or, with a body, POSTs to it. */
export async function restOf(shop) {
  const { agent } = shop.visitor();
  const signIn = agent.post('/rest/V1/integration/admin/token').send({ username: 'keeper', password: PASSWORD });
  const token = (await signIn.expect(200)).body;
  return async (route, body) => {
    const request = body ? agent.post(`/rest/V1/${route}`).send(body) : agent.get(`/rest/V1/${route}`);
    return (await request.auth(token, { type: 'bearer' }).expect(200)).body;
  };
}

/** Writes the demo with a user, a subscription, a customer, an order and a cart to `folder`, with what it then said. */
export async function writeShop(folder) {
  const root = createProject();
  await run(root, 'init', '--demo');
  await run(root, 'config:set', 'design/head/title_suffix', 'Größe & Maß', '--scope', 'stores', '--scope-code', 'de');
  const user = ['--admin-user', 'keeper', '--admin-email', 'keeper@example.com', '--admin-password', PASSWORD];
  await run(root, 'admin:user:create', ...user);

  const shop = await serveShop(root, { environment: ENVIRONMENT });
  const rest = await restOf(shop);
  const asyncEvent = {
    event_name: 'sales.order.created',
    recipient_url: 'https://erp.example/orders',
    metadata: 'http',
  };
  await rest('async_event', { asyncEvent: { ...asyncEvent, status: false, verification_token: TOKEN } });
  const buyer = buyerOf(shop.url);
  await buyer.register(CUSTOMER);
  await buyer.buy('meadow-honey');
  await buyer.add('meadow-honey');
  const recorded = {
    catalog: await run(root, 'catalog:export'),
    rules: JSON.parse(await run(root, 'rules:export')),
    order: await rest('orders/1'),
    subscription: await rest('async_event/1'),
    cart: (await buyer.cart()).rows,
  };
  await shop.close();

  const database = new Sqlite(databaseFile(root));
  // The cart must outlast its lifetime, as the shop is opened for years to come.
  database.prepare('UPDATE quote SET expires_at = ?').run(Date.UTC(2200, 0) / 1000);
  const copy = join(root, 'copy.sqlite');
  database.prepare('VACUUM INTO ?').run(copy);
  database.close();
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'database.sqlite.gz'), gzipSync(readFileSync(copy), { level: 9 }));
  writeFileSync(join(folder, 'recorded.json.gz'), gzipSync(JSON.stringify(recorded), { level: 9 }));
  cpSync(join(root, 'app/etc/config.json'), join(folder, 'config.json'));
}

/** A project made of what `writeShop` left in `folder`. */
export function restoreShop(folder) {
  const unpacked = (name) => gunzipSync(readFileSync(join(folder, name)));
  const root = createProject({
    'app/etc/config.json': readFileSync(join(folder, 'config.json')),
    [databaseFile('.')]: unpacked('database.sqlite.gz'),
  });
  return { root, recorded: JSON.parse(unpacked('recorded.json.gz')) };
}

export function rowCounts(root) {
  const database = new Sqlite(databaseFile(root));
  const tables = database.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
  const counts = tables.map((name) => [name, database.prepare(`SELECT count(*) FROM "${name}"`).pluck().get()]);
  database.close();
  return new Map(counts);
}
