import { createHmac } from 'node:crypto';
import { beforeAll, beforeEach, expect, it } from 'vitest';
import { eventsOf, HOOKS, startRecipient, TOKEN } from '../async-events/support.js';
import { createProject } from '../support/project.js';
import { EVERYTHING, messagesOf, namesIn, serveAdmin, textsOf } from './support.js';

const SUBSCRIPTIONS = '/admin/async_events/subscription/';
const LOG = '/admin/async_events/log/';
const root = createProject(HOOKS);
let admin;
let owner;
let events;
let recipient;

const subscribe = (event_name, more, user = owner) =>
  user.save(`${SUBSCRIPTIONS}new`, { event_name, recipient_url: recipient.url, verification_token: TOKEN, ...more });
const search = (query) => owner.get(`${LOG}?${new URLSearchParams({ query })}`);
const openTrace = async (user = owner) => user.get((await user.get(LOG)).$('.row-name').attr('href'));

beforeAll(async () => {
  admin = await serveAdmin(root);
  owner = await admin.userWith(EVERYTHING);
  events = eventsOf({ app: admin.app, get: (name) => admin.app.objects('global').get(name) });
  await events.configure('async_events/allowed_networks', '127.0.0.1');
});
beforeEach(async () => {
  for (const table of ['async_event_subscriber', 'queue_message']) await admin.app.db.deleteFrom(table).execute();
  recipient = await startRecipient();
});

it('subscribes, keeps the token through an edit without showing it, and switches off', async () => {
  const page = await owner.save(await subscribe('customer.created'), { recipient_url: `${recipient.url}/new` });
  expect(page.text).not.toMatch(/Xy7|gcm:/);
  await events.fire('customer.created');
  await owner.run(SUBSCRIPTIONS, 'disable');
  await events.fire('customer.created');
  const signature = createHmac('sha256', TOKEN).update('{"data":{}}').digest('hex');
  expect(recipient.requests).toMatchObject([{ url: '/new', headers: { 'x-magento-signature': signature } }]);
  expect(textsOf(await owner.get(page.req.path), '.table .badge')).toEqual(['Delivered']);
  await owner.run(SUBSCRIPTIONS, 'delete');
  expect(namesIn(await owner.get(LOG))).toEqual([]);
});

it('refuses a bad subscription beside its field', async () => {
  const clerk = await admin.userWith(['Vitrine_AsyncEvents::subscriptions']);
  for (const [page, reason] of [
    [await subscribe('customer.created', { verification_token: '' }), 'Enter a value.'],
    [await subscribe('customer.created', { recipient_url: 'hooks.test' }), 'Enter an http://'],
    [await subscribe('acme.record.saved', {}, clerk), 'takes the permission'],
  ])
    expect(textsOf(page, '.field-error')).toEqual([expect.stringContaining(reason)]);
  expect(namesIn(await owner.get(SUBSCRIPTIONS))).toEqual([]);
});

it('searches payloads, and exports and replays just what was found', async () => {
  for (const name of ['customer.created', 'shipment.created']) await subscribe(name);
  await events.fire('customer.created', { email: 'ida@example.com' });
  await events.fire('shipment.created', { email: 'eve@example.com' });
  const found = await search('data.data.email: ida* AND success: true');
  expect(namesIn(found)).toEqual(['customer.created']);
  const csv = (await owner.get(found.$('.page-actions a[href*=export]').attr('href'))).text;
  expect(csv.match(/\w+\.created/g)).toEqual(['customer.created']);
  expect(messagesOf(await owner.run(found, 'replay'))).toBe('Events queued to be sent again: 1.');
  await events.retryNow();
  expect(recipient.requests.map(({ body }) => JSON.parse(body).data.email.slice(0, 3))).toEqual(['ida', 'eve', 'ida']);

  const misread = await search('colour: red');
  expect([namesIn(misread), misread.$('[name=query]').val()]).toEqual([[], 'colour: red']);
  expect(textsOf(misread, '.empty [role=alert]')).toEqual([expect.stringContaining('There is no field "colour"')]);
});

it('traces a delivery with its payload and answers as text, and replays it', async () => {
  recipient.answer = (response) => response.writeHead(recipient.requests.length < 2 ? 503 : 200).end('<i>Hm</i>');
  await subscribe('customer.created');
  await events.fire('customer.created', { name: '<b>Ida</b>' });
  await events.retryNow();
  await owner.submit(await openTrace(), '.page-actions form', { run: 'replay' });
  await events.retryNow();
  const trace = await openTrace();
  expect(textsOf(trace, '.table td:first-child')).toEqual(['1', '2', '1 (replay)']);
  expect(textsOf(trace, '.table code')).toEqual([503, 200, 200].map((status) => `HTTP ${status} <i>Hm</i>`));
  expect(JSON.parse(trace.$('pre').text())).toEqual({ data: { name: '<b>Ida</b>' } });

  await owner.run(SUBSCRIPTIONS, 'disable');
  expect(messagesOf(await owner.run(LOG, 'replay'))).toBe('The subscription is disabled. Enable it first.');
});

it('lets a reader of the log neither replay nor see the recipient', async () => {
  await subscribe('customer.created');
  await events.fire('customer.created');
  const reader = await admin.userWith(['Vitrine_AsyncEvents::logs']);
  const trace = await openTrace(reader);
  expect([trace.$('[name=run]').length, trace.text.includes(recipient.url)]).toEqual([0, false]);
  const fields = { form_key: await reader.formKey(), run: 'replay' };
  expect((await reader.post(trace.req.path.replace('edit', 'action'), fields)).status).toBe(403);
  expect(await events.queued()).toEqual([]);
});
