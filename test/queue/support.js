import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { afterAll, onTestFinished } from 'vitest';
import { AMQP_URL, DATABASES, lacksRabbit, withRabbit } from '../backends/services.js';
import { frameworkProject, XSI } from '../support/framework.js';
import { bin, moduleFiles, vitrine, writeFiles } from '../support/project.js';
import { openApp } from '../support/shop.js';

export const PATIENTLY = { timeout: 40_000 };

const withRabbitMq = (database) => ({
  name: `${database.name} and RabbitMQ`,
  isMissing: database.isMissing || lacksRabbit,
  hasBroker: true,
  environment: async () => ({ ...(await database.environment()), VITRINE_AMQP_URL: AMQP_URL }),
});

export const BACK_ENDS = [...DATABASES, ...DATABASES.map(withRabbitMq)];

const cleanUps = [];
afterAll(() => Promise.all(cleanUps.map((cleanUp) => cleanUp())));

/** A name for an exchange, and the start of its queues' names, that no other test run has. They are removed afterwards. */
export function ownName({ hasBroker }, queues) {
  const name = `vitrine-test-${randomBytes(6).toString('hex')}`;
  const remove = async (channel) => {
    for (const queue of queues) await channel.deleteQueue(`${name}.${queue}`);
    await channel.deleteExchange(name);
  };
  if (hasBroker) cleanUps.push(() => withRabbit(remove));
  return name;
}

/** A project in which only these bundled modules are enabled. */
export function projectWith(bundled, files) {
  const root = frameworkProject(files);
  const config = JSON.parse(readFileSync(join(root, 'app/etc/config.json')));
  for (const name of bundled) config.modules[name] = true;
  writeFiles(root, { 'app/etc/config.json': JSON.stringify(config) });
  return root;
}

export const linesOf = (file) =>
  existsSync(file) ? readFileSync(file, 'utf8').split('\n').slice(0, -1).map(JSON.parse) : [];

/** Notes each message in a file, unless its data asks for trouble. */
const HANDLER = `import { appendFileSync } from 'node:fs';
import { Area, inject, StoreManager } from 'vitrine';
export default class {
  root = inject(Area).root;
  stores = inject(StoreManager);
  async execute(data, message) {
    if (message.attempt <= data.kills) process.kill(process.pid, 'SIGKILL');
    if (message.attempt <= data.fails) throw new Error('Not\\nnow.');
    const note = { data, ...message, at: Date.now(), setting: this.stores.default.config('acme/queue/word') };
    appendFileSync(this.root + '/handled', JSON.stringify(note) + '\\n');
    if (data.takesMs) await new Promise((resume) => setTimeout(resume, data.takesMs));
    if (data.takesMs) appendFileSync(this.root + '/finished', '1\\n');
  }
}`;

const queueModule = (name) =>
  moduleFiles(
    'Acme_Queue',
    {
      'etc/communication.xml': `<config>
        <topic name="work.do" request="Acme\\Queue\\Api\\Work"/>
        <topic name="news.sport.golf" request="string"><handler name="own" type="Acme\\Queue\\Model\\Handler" method="execute"/></topic>
        <topic name="muted" request="int[]"/>
      </config>`,
      'etc/queue_publisher.xml': `<config>
        <publisher topic="work.do"><connection name="db" exchange="other" disabled="true"/><connection name="amqp" exchange="${name}"/></publisher>
        <publisher topic="news.sport.golf"><connection exchange="${name}"/></publisher>
        <publisher topic="muted" disabled="true"><connection exchange="${name}"/></publisher>
      </config>`,
      'etc/queue_topology.xml': `<config><exchange name="${name}">
        <binding id="work" topic="work.*" destination="${name}.work"/>
        <binding id="muted" topic="muted" destination="${name}.work"/>
        <binding id="shallow" topic="news.*" destination="${name}.work"/>
        <binding topic="news.#" destination="${name}.news"/>
        <binding topic="#.golf.#" destination="${name}.news"/>
        <binding topic="news.#" destination="${name}.archive"/>
      </exchange></config>`,
      'etc/queue_consumer.xml': `<config>
        <consumer name="work" queue="${name}.work" handler="Acme\\Queue\\Model\\Handler::execute" maxAttempts="3" sleep="0"/>
        <consumer name="news" queue="${name}.news"/>
        <consumer name="archive" queue="${name}.archive"/>
      </config>`,
      'etc/di.xml': `<config ${XSI}>
        <type name="Magento\\MessageQueue\\Model\\MessageStore"><arguments>
          <argument name="leaseSeconds" xsi:type="number">1</argument></arguments></type>
        <type name="Magento\\MessageQueue\\Model\\Consumer"><plugin name="soon" type="Acme\\Queue\\Plugin\\Soon"/></type>
      </config>`,
      'Plugin/Soon.ts': 'export default class { afterRetrySeconds(_subject, seconds) { return seconds / 100; } }',
      'Model/Handler.ts': HANDLER,
    },
    ['Magento_MessageQueue'],
  );

/** Starts a command that the test may signal. It ends with the test. */
export function startCommand(root, args, environment) {
  const child = spawn(process.execPath, [bin, ...args, '--root', root], { env: { ...process.env, ...environment } });
  const running = { child, log: '', exit: once(child, 'close') };
  child.stderr.on('data', (chunk) => {
    running.log += chunk;
  });
  onTestFinished(() => child.kill('SIGKILL') && running.exit);
  return running;
}

export async function openQueues(backEnd) {
  const name = ownName(backEnd, ['work', 'news', 'archive', 'foreign']);
  const environment = await backEnd.environment();
  const root = projectWith(['Magento_MessageQueue', 'Magento_Amqp'], queueModule(name));
  const { app, get, logger } = await openApp(root, { environment });
  const model = (type) => get(`Magento\\MessageQueue\\Model\\${type}`);
  return {
    name,
    root,
    app,
    get,
    model,
    logger,
    environment,
    publish: (...args) => get('Magento\\Framework\\MessageQueue\\PublisherInterface').publish(...args),
    handled: () => linesOf(join(root, 'handled')),
    rows: () => app.db.selectFrom('queue_message').selectAll().execute(),
    command: (...args) => vitrine(root, args, environment),
    start: (args, more) => startCommand(root, args, { ...environment, ...more }),
    /** In this process; by default until the queue is empty. */
    consume: (consumer, limits = { maxIdleSeconds: 0 }) =>
      model('ConsumerRunner').runOne(model('Config\\Consumers').get(consumer), AbortSignal.timeout(50_000), limits),
  };
}

/** A way to a test server that can be cut and restored. */
export async function relayTo(url, defaultPort) {
  const target = new URL(url);
  const sockets = new Set();
  let isCut = false;
  const listener = createServer({ noDelay: true }, (client) => {
    if (isCut) return client.destroy();
    const server = connect({ host: target.hostname, port: target.port || defaultPort, noDelay: true });
    client.pipe(server).pipe(client);
    for (const socket of [client, server]) {
      sockets.add(socket);
      socket.on('error', () => {}).on('close', () => [client.destroy(), server.destroy()]);
    }
  }).listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const cut = () => {
    isCut = true;
    for (const socket of sockets) socket.destroy();
  };
  onTestFinished(() => [cut(), listener.close()]);
  return {
    url: Object.assign(new URL(url), { hostname: '127.0.0.1', port: listener.address().port }).href,
    cut,
    restore() {
      isCut = false;
    },
  };
}
