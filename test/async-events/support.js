import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll } from 'vitest';
import { ConfigWriter } from '../../src/index';
import { openApi } from '../api/support.js';
import { XSI } from '../support/framework.js';
import { moduleFiles } from '../support/project.js';

export const TOKEN = 'Xy7@pässw$rd';

export const EVENT_NAMES = [
  ...['customer.created', 'customer.updated', 'customer.deleted', 'acme.order.created', 'acme.invoice.created'],
  ...['shipment.created', 'shipment.updated', 'shipment.deleted'],
];

const event = (name, method, more = '') =>
  `<async_event name="${name}" ${more}><service class="Acme\\Hooks\\Api\\RecordsInterface" method="${method}"/></async_event>`;

/** Events and their service, an observer that publishes one, a notifier, and a resolver that asks no name server. */
export const HOOKS = moduleFiles(
  'Acme_Hooks',
  {
    'etc/async_events.xml': `<config>${EVENT_NAMES.map((name) => event(name, 'echo')).join('')}
        ${event('acme.record.saved', 'get', 'resource="Magento_User::acl_users"')}</config>`,
    'etc/events.xml': `<config><event name="acme_record_save_after">
        <observer name="announce" instance="Acme\\Hooks\\Observer\\Announce"/></event></config>`,
    'etc/di.xml': `<config ${XSI}>
        <preference for="Acme\\Hooks\\Api\\RecordsInterface" type="Acme\\Hooks\\Model\\Records"/>
        <preference for="Vitrine\\AsyncEvents\\Model\\Http\\Resolver" type="Acme\\Hooks\\Model\\Resolver"/>
        <type name="Vitrine\\AsyncEvents\\Model\\NotifierPool"><arguments><argument name="notifiers" xsi:type="array">
          <item name="memo" xsi:type="object">Acme\\Hooks\\Model\\Memo</item></argument></arguments></type>
      </config>`,
    'Observer/Announce.ts': `
        import { EVENT_QUEUE } from 'Vitrine_AsyncEvents/Model/EventPublisher';
        import { inject } from 'vitrine';
        export default class {
          publisher = inject('Magento\\\\Framework\\\\MessageQueue\\\\PublisherInterface');
          execute({ id, transaction }) {
            return this.publisher.publish(EVENT_QUEUE, ['acme.record.saved', JSON.stringify({ id })], { transaction });
          }
        }`,
    'Model/Records.ts': `
        import { integer } from 'Vitrine_ServiceContract/Model/fields';
        import { z } from 'zod';
        export default class {
          operations = { get: { input: z.object({ id: integer }) } };
          calls = 0;
          get(request, { id }) { this.calls++; return { id, store: request.store.code, name: 'Zoë' }; }
          echo(_request, args) { return args; }
        }`,
    'Model/Resolver.ts': `export default class {
          answer = (hostname) => Promise.reject(new Error('No such host: ' + hostname));
          async addressesOf(hostname) { return this.answer(hostname); }
        }`,
    'Model/Memo.ts': `export default class {
          notes = [];
          async notify(recipient, notice) {
            this.notes.push({ recipient, notice });
            return { success: recipient.url !== 'refuses', responseData: 'Noted' };
          }
        }`,
  },
  ['Vitrine_AsyncEvents'],
);

const servers = [];
afterAll(() => {
  for (const server of servers) server.close().closeAllConnections();
});

/** A server on loopback that notes what it gets. Replace `answer` to change what it says. */
export async function startRecipient() {
  const recipient = { requests: [], answer: (response) => response.end('Thanks') };
  const server = createServer(async (request, response) => {
    recipient.requests.push({ url: request.url, headers: request.headers, body: await text(request) });
    recipient.answer(response);
  }).listen(0, '127.0.0.1');
  servers.push(server);
  await once(server, 'listening');
  const { port } = server.address();
  return Object.assign(recipient, { port, url: `http://127.0.0.1:${port}` });
}

/** Short ways to drive the events of an opened application. */
export function eventsOf({ app, get }) {
  const model = (name) => get(`Vitrine\\AsyncEvents\\Model\\${name}`);
  const queue = (name) => get(`Magento\\MessageQueue\\Model\\${name}`);
  const consume = (name) =>
    queue('ConsumerRunner').runOne(queue('Config\\Consumers').get(name), AbortSignal.timeout(50_000), {
      maxIdleSeconds: 0,
    });
  return {
    model,
    consume,
    queued: () => app.db.selectFrom('queue_message').selectAll().execute(),
    async fire(name, args = {}) {
      await model('EventPublisher').publish(name, args);
      await consume('event.trigger.consumer');
    },
    /** Runs the retries that wait, without waiting for them. */
    async retryNow() {
      await app.db.updateTable('queue_message').set({ due_at: 0 }).where('topic', '=', 'event.retry').execute();
      await consume('event.retry.consumer');
    },
    async configure(path, value) {
      await get(ConfigWriter).save({ scope: 'default', code: '', path: `system/${path}`, value });
      await app.refresh();
    },
  };
}

export async function openEvents({ environment } = {}) {
  const api = await openApi({ files: HOOKS, environment });
  const subscribe = (event_name, recipient_url, more) =>
    api.admin('POST', '/V1/async_event', {
      asyncEvent: { event_name, recipient_url, verification_token: TOKEN, ...more },
    });
  const search = (query) => api.admin('GET', `/V1/async_event/log?${new URLSearchParams({ query })}`);
  return {
    ...api,
    ...eventsOf(api),
    subscribe,
    search,
    /** The latest first. */
    attempts: async () => (await search('')).body.items,
    async reset() {
      await api.app.db.deleteFrom('async_event_subscriber').execute();
      await api.app.db.deleteFrom('queue_message').execute();
    },
  };
}
