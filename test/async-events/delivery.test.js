import { createHmac } from 'node:crypto';
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { DATABASES } from '../backends/services.js';
import { refusal } from '../support/project.js';
import { openEvents, startRecipient, TOKEN } from './support.js';

describe.each(DATABASES)('async events on $name', ({ isMissing, environment }) => {
  if (isMissing) return it.skip('needs the database');
  let shop;
  let recipient;
  const failing = (response) => response.writeHead(503).end('Busy\0');
  const change = ({ body }, asyncEvent) => shop.admin('PUT', `/V1/async_event/${body.subscription_id}`, { asyncEvent });
  const replay = (uuid) => shop.admin('POST', `/V1/async_event/trace/${uuid}/replay`);

  beforeAll(async () => {
    shop = await openEvents({ environment: await environment() });
    await shop.configure('async_events/allowed_networks', '127.0.0.1');
  });
  beforeEach(async () => {
    await shop.reset();
    recipient = await startRecipient();
  });

  it('posts what the service returns, signed, for an event that an observer publishes', async () => {
    await shop.subscribe('acme.record.saved', `${recipient.url}/hook?a=1`, { metadata: 'http' });
    await shop.subscribe('customer.created', `${recipient.url}/other`);
    await shop.get('Magento\\Framework\\Event\\Manager').dispatch('acme_record_save_after', { id: '7' });
    await shop.consume('event.trigger.consumer');

    const body = '{"data":{"id":7,"store":"default","name":"Zoë"}}';
    const attempts = await shop.attempts();
    expect(attempts).toMatchObject([{ attempt: 1, success: true, response_data: 'HTTP 200\nThanks' }]);
    const headers = {
      'content-type': 'application/json',
      'x-magento-signature': createHmac('sha256', TOKEN).update(body).digest('hex'),
      'x-vitrine-event': 'acme.record.saved',
      'x-vitrine-uuid': attempts[0].uuid,
    };
    expect(recipient.requests).toMatchObject([{ url: '/hook?a=1', body, headers }]);
    expect(await shop.queued()).toEqual([]);
  });

  it('publishes nothing from a transaction that rolls back, and refuses an undeclared event', async () => {
    const publisher = shop.model('EventPublisher');
    const undone = shop.app.db.transaction().execute(async (transaction) => {
      await publisher.publish('customer.created', {}, { transaction });
      throw new Error('Undone');
    });
    await expect(undone).rejects.toThrow('Undone');
    expect(await shop.queued()).toEqual([]);
    expect((await refusal(() => publisher.publish('customer.craeted', {}))).remedy).toContain('customer.created');
  });

  it('calls the service once for all subscribers, and not at all for none', async () => {
    const records = Object.assign(shop.get('Acme\\Hooks\\Model\\Records'), { calls: 0 });
    await shop.subscribe('acme.record.saved', recipient.url, { status: false });
    await shop.fire('acme.record.saved', { id: 1 });
    expect(records.calls).toBe(0);

    await shop.subscribe('acme.record.saved', recipient.url);
    await shop.subscribe('acme.record.saved', 'the fridge', { metadata: 'memo' });
    await shop.fire('acme.record.saved', { id: 1 });
    expect([records.calls, recipient.requests.length]).toEqual([1, 1]);
    expect(new Set((await shop.attempts()).map(({ uuid }) => uuid)).size).toBe(2);
    expect(shop.get('Acme\\Hooks\\Model\\Memo').notes).toMatchObject([
      { recipient: { url: 'the fridge', verificationToken: TOKEN }, notice: { eventName: 'acme.record.saved' } },
    ]);
  });

  it('keeps an event with bad arguments in the queue, with the reason', async () => {
    await shop.subscribe('acme.record.saved', recipient.url);
    await shop.fire('acme.record.saved', { id: 'seven' });
    expect(await shop.queued()).toMatchObject([{ error: expect.stringMatching(/bad arguments\. id: /) }]);
  });

  it('retries five times at min(60, n²) seconds, and then replays as a new chain', async () => {
    recipient.answer = failing;
    await shop.subscribe('customer.created', recipient.url);
    let before = Date.now();
    await shop.fire('customer.created', { id: 3 });
    for (const seconds of [1, 4, 9, 16, 25]) {
      const [{ due_at }] = await shop.queued();
      expect(due_at - seconds * 1000).toBeGreaterThanOrEqual(before);
      expect(due_at - seconds * 1000).toBeLessThanOrEqual(Date.now());
      before = Date.now();
      // As the consumer would, but so that a slow machine cannot run two retries in one go.
      const [{ body, message_id }] = await shop.app.db.deleteFrom('queue_message').returningAll().execute();
      await shop.model('Courier').attempt(JSON.parse(body), { id: message_id });
    }
    expect(await shop.queued()).toEqual([]);
    expect([7, 8, 20].map((failures) => shop.model('Courier').retrySeconds(failures))).toEqual([49, 60, 60]);

    const [{ uuid }] = await shop.attempts();
    expect(shop.logger.lines).toContain(`The async event ${uuid} was given up after attempt 6.`);
    recipient.answer = (response) => (recipient.requests.length < 8 ? failing(response) : response.end());
    expect((await replay(uuid)).body).toBe(true);
    await shop.retryNow();
    await shop.retryNow();
    const { body: trace } = await shop.admin('GET', `/V1/async_event/trace/${uuid}`);
    expect(trace.payload).toEqual({ data: { id: 3 } });
    expect(trace.attempts.map(({ attempt }) => attempt)).toEqual([1, 2, 3, 4, 5, 6, 1, 2]);
    expect(trace.attempts.map(({ success }) => success)).toEqual([...Array(7).fill(false), true]);
    expect(trace.attempts[0].response_data).toBe('HTTP 503\nBusy\uFFFD');

    await replay(uuid);
    await shop.retryNow();
    expect(recipient.requests.map(({ body }) => body)).toEqual(Array(9).fill('{"data":{"id":3}}'));
  });

  it('takes the number of retries from a setting', async () => {
    await shop.configure('async_events/max_deaths', '0');
    await shop.subscribe('customer.created', 'refuses', { metadata: 'memo' });
    await shop.fire('customer.created');
    await shop.configure('async_events/max_deaths', '5');
    expect([(await shop.attempts()).length, await shop.queued()]).toEqual([1, []]);
  });

  it('does not repeat an attempt when the queue repeats its message', async () => {
    recipient.answer = failing;
    await shop.subscribe('customer.created', recipient.url);
    for (const attempt of [1, 2]) await shop.model('Trigger').execute(['customer.created', '{}'], { id: 'm', attempt });
    expect([recipient.requests.length, (await shop.queued()).length]).toEqual([1, 1]);
  });

  it('stops for a subscription that is disabled or deleted', async () => {
    recipient.answer = failing;
    const disabled = await shop.subscribe('customer.created', recipient.url);
    const deleted = await shop.subscribe('customer.created', recipient.url);
    await shop.fire('customer.created');
    await change(disabled, { status: false });
    await shop.admin('DELETE', `/V1/async_event/${deleted.body.subscription_id}`);
    await shop.retryNow();
    expect([recipient.requests.length, await shop.queued()]).toEqual([2, []]);
    const [{ uuid }, ...others] = await shop.attempts();
    expect(others).toEqual([]);
    expect((await replay(uuid)).body.message).toBe('The subscription is disabled. Enable it first.');
    expect((await replay('unknown')).status).toBe(404);
  });

  it('stores the token encrypted, never gives it back, and keeps it through a change', async () => {
    const created = await shop.subscribe('customer.created', 'http://hooks.test/');
    const changed = await change(created, { ...created.body, recipient_url: recipient.url });
    const listed = await shop.admin('GET', '/V1/async_event');
    expect(listed.body.items).toEqual([{ ...created.body, recipient_url: recipient.url, status: true }]);
    expect(created.text + changed.text + listed.text).not.toContain('token');
    const stored = await shop.app.db.selectFrom('async_event_subscriber').selectAll().executeTakeFirst();
    expect(stored.verification_token).toMatch(/^gcm:/);

    await shop.fire('customer.created');
    await change(created, { verification_token: 'second' });
    await shop.fire('customer.created');
    expect(recipient.requests.map(({ headers }) => headers['x-magento-signature'])).toEqual(
      [TOKEN, 'second'].map((key) => createHmac('sha256', key).update('{"data":{}}').digest('hex')),
    );
  });

  it.each([
    [{ event_name: 'no.such' }, 'There is no event'],
    [{ metadata: 'constructor' }, 'There is no notifier'],
    [{ recipient_url: 'ftp://hooks.test/' }, 'Enter an http://'],
    [{ recipient_url: 'https://ada:secret@hooks.test/' }, 'Enter an http://'],
    [{ recipient_url: `https://hooks.test/${'a'.repeat(2048)}` }, 'is invalid'],
    [{ verification_token: undefined }, 'is required'],
  ])('refuses a bad subscription (%#)', async (fields, reason) => {
    const { status, body } = await shop.subscribe('customer.created', 'https://hooks.test/', fields);
    expect([status, body.message]).toEqual([400, expect.stringContaining(reason)]);
  });

  it('lets only a role with the event’s resource subscribe to it or redirect it', async () => {
    const token = await shop.tokenFor(['Vitrine_AsyncEvents::subscriptions']);
    const fields = { recipient_url: recipient.url, verification_token: TOKEN };
    const subscribe = (event_name) =>
      shop.call('POST', '/V1/async_event', { asyncEvent: { event_name, ...fields } }, token);
    expect((await subscribe('customer.created')).status).toBe(200);
    expect((await subscribe('acme.record.saved')).status).toBe(401);
    const { subscription_id } = (await shop.subscribe('acme.record.saved', 'https://hooks.test/')).body;
    const put = (asyncEvent) => shop.call('PUT', `/V1/async_event/${subscription_id}`, { asyncEvent }, token);
    expect((await put(fields)).status).toBe(401);
    expect((await put({ ...fields, event_name: 'customer.created' })).status).toBe(400);
  });

  it('deletes deliveries past the retention time by cron', async () => {
    await shop.subscribe('customer.created', recipient.url);
    for (const days of [31, 29]) {
      await shop.fire('customer.created', { days });
      const touched_at = new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 19).replace('T', ' ');
      const [{ uuid }] = await shop.attempts();
      await shop.app.db.updateTable('async_event_delivery').set({ touched_at }).where('uuid', '=', uuid).execute();
    }
    const cleanWith = async (days) => {
      await shop.configure('async_events/retention_days', days);
      await shop.get('Vitrine\\AsyncEvents\\Cron\\CleanLog').execute();
      const fields = await shop.app.db.selectFrom('async_event_field').select('value').orderBy('value').execute();
      return [(await shop.attempts()).length, ...fields.map(({ value }) => value)];
    };
    expect(await cleanWith('0')).toEqual([2, '29', '31']);
    expect(await cleanWith('a week')).toEqual([2, '29', '31']);
    expect(await cleanWith('30')).toEqual([1, '29']);
  });
});
