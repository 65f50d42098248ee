// The SDK gets made-up credentials and a loopback endpoint, so it looks nothing up.
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, it, vi } from 'vitest';
import { Encryptor } from '../../src/index';
import { createProject } from '../support/project.js';
import { openEvents, startRecipient } from './support.js';

const PREFIX = 'arn:aws:events:eu-north-1:000000000000:';
let shop;
let mock;
const answerWith = (status, data) => (response) =>
  response.writeHead(status, { 'content-type': 'application/x-amz-json-1.1' }).end(JSON.stringify(data));
const subscribe = (arn) => shop.subscribe('customer.created', arn, { metadata: 'event_bridge' });

async function deliverTo(resource) {
  await subscribe(PREFIX + resource);
  await shop.fire('customer.created', { id: 4 });
  return (await shop.attempts())[0];
}

beforeAll(async () => {
  const folder = createProject({ empty: '' });
  vi.stubEnv('AWS_CONFIG_FILE', join(folder, 'empty'));
  vi.stubEnv('AWS_SHARED_CREDENTIALS_FILE', join(folder, 'empty'));
  vi.stubEnv('AWS_EC2_METADATA_DISABLED', 'true');
  mock = await startRecipient();
  shop = await openEvents({
    environment: {
      CONFIG__DEFAULT__SYSTEM__EVENT_BRIDGE__ENDPOINT: mock.url,
      CONFIG__DEFAULT__SYSTEM__EVENT_BRIDGE__ACCESS_KEY_ID: 'FAKEKEY',
    },
  });
  expect(shop.app.stores.default.config('system/event_bridge/endpoint')).toBe(mock.url);
});
beforeEach(async () => {
  await shop.reset();
  await shop.configure('event_bridge/secret_access_key', shop.get(Encryptor).encrypt('fake-secret'));
  mock.requests.length = 0;
  mock.answer = answerWith(200, { FailedEntryCount: 0, Entries: [{ EventId: 'e-1' }] });
});
afterAll(() => vi.unstubAllEnvs());

it.each([
  ['rule/New.Orders', 'default'],
  ['rule/shop/New.Orders', 'shop'],
  ['event-bus/shop', 'shop'],
])('puts the event for %s on the bus %s', async (resource, bus) => {
  expect(await deliverTo(resource)).toMatchObject({ success: true, response_data: '{"EventId":"e-1"}' });
  const [{ headers, body }] = mock.requests;
  expect(headers['x-amz-target']).toBe('AWSEvents.PutEvents');
  expect(headers.authorization).toMatch(/Credential=FAKEKEY\/\d{8}\/eu-north-1\/events\//);
  const entry = { Source: 'vitrine', DetailType: 'customer.created', Detail: '{"data":{"id":4}}' };
  expect(JSON.parse(body)).toEqual({ Entries: [{ ...entry, EventBusName: `${PREFIX}event-bus/${bus}` }] });
});

it.each([
  [200, { FailedEntryCount: 1, Entries: [{ ErrorCode: 'ThrottlingException' }] }, 'ThrottlingException'],
  [500, { __type: 'InternalException', message: 'Out of order' }, 'Out of order'],
])('leaves a failure with status %i to the queue to retry', async (status, data, reason) => {
  mock.answer = answerWith(status, data);
  expect(await deliverTo('event-bus/shop')).toMatchObject({
    success: false,
    response_data: expect.stringContaining(reason),
  });
  expect([mock.requests.length, (await shop.queued()).length]).toEqual([1, 1]);
});

it('makes no client without credentials', async () => {
  await shop.configure('event_bridge/secret_access_key', '');
  expect((await deliverTo('event-bus/shop')).response_data).toMatch(/^Set system\/event_bridge\/access_key_id/);
  expect(mock.requests).toEqual([]);
});

it('refuses a recipient that is no ARN', async () => {
  expect((await subscribe(mock.url)).body.message).toBe('Enter the ARN of an event bus or of a rule.');
});

it('says what to install when the SDK is absent', async () => {
  const sdk = shop.app.objects('global').create('Vitrine\\EventBridge\\Model\\Sdk');
  await expect(Object.assign(sdk, { packageName: 'absent-sdk' }).load()).rejects.toThrow(
    'EventBridge needs the AWS SDK. Run "npm install absent-sdk" in the project.',
  );
});
