import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { openShop, startCart } from '../backends/shop.js';
import { moduleFiles, refusal, serveProcess, vitrine, writeFiles } from '../support/project.js';
import { openApp } from '../support/shop.js';
import { BACK_ENDS, linesOf, openQueues, ownName, PATIENTLY, projectWith } from './support.js';

const cartLog = (name) =>
  moduleFiles(
    'Acme_CartLog',
    {
      'etc/communication.xml':
        '<config><topic name="acme.cart.added" request="Magento\\Quote\\Api\\Data\\CartInterface"/></config>',
      'etc/queue_consumer.xml': `<config><consumer name="AcmeCartLog" queue="${name}.added" connection="amqp"
        handler="Acme\\CartLog\\Model\\Handler::execute"/></config>`,
      'etc/queue_topology.xml': `<config><exchange name="${name}" type="topic" connection="amqp">
        <binding id="Added" topic="acme.cart.added" destinationType="queue" destination="${name}.added"/></exchange></config>`,
      'etc/queue_publisher.xml': `<config><publisher topic="acme.cart.added">
        <connection name="amqp" exchange="${name}"/></publisher></config>`,
      'etc/events.xml': `<config><event name="checkout_cart_product_add_after">
        <observer name="acme_cart_log" instance="Acme\\CartLog\\Observer\\Publish"/></event></config>`,
      'Observer/Publish.ts': `import { inject } from 'vitrine';
        export default class {
          publisher = inject('Magento\\\\Framework\\\\MessageQueue\\\\PublisherInterface');
          execute({ product }) { return this.publisher.publish('acme.cart.added', { sku: product.sku }); }
        }`,
      'Model/Handler.ts': `import { inject, Logger } from 'vitrine';
        export default class {
          logger = inject(Logger);
          execute({ sku }) { this.logger.info('Put in a cart: ' + sku); }
        }`,
    },
    ['Magento_MessageQueue'],
  );

it('an observer publishes what was added to a cart, and a consumer logs it', async () => {
  const shop = await openShop(BACK_ENDS[0], cartLog(ownName(BACK_ENDS[0])));
  await startCart((await shop.serve()).url, await shop.idOf('mug'));
  expect((await vitrine(shop.root, ['queue:consumers:list'])).stdout).toContain('AcmeCartLog\n');
  const { ok, stderr } = await vitrine(shop.root, ['queue:consumers:start', 'AcmeCartLog', '--max-messages', '1']);
  expect([ok, stderr]).toEqual([true, 'info Put in a cart: mug\n']);
});

describe('a server', () => {
  let queues;
  const last = () => queues.handled().at(-1)?.data;
  const stop = ({ child }) => new Promise((ended) => child.once('exit', ended).kill('SIGTERM'));

  beforeAll(async () => {
    queues = await openQueues(BACK_ENDS[0]);
  });

  it('consumes by itself unless told not to, and finishes its message before it stops', async () => {
    await queues.publish('work.do', { n: 1 });
    const idle = [
      await serveProcess(queues.root, ['--no-background']),
      await serveProcess(queues.root, [], { VITRINE_BACKGROUND: 'false' }),
    ];
    // Longer than a server waits before it begins.
    await new Promise((resume) => setTimeout(resume, 1500));
    expect(last()).toBeUndefined();
    await Promise.all(idle.map(stop));

    const server = await serveProcess(queues.root);
    await expect.poll(last, PATIENTLY).toEqual({ n: 1 });
    await queues.publish('work.do', { n: 2, takesMs: 500 });
    await expect.poll(last, PATIENTLY).toMatchObject({ n: 2 });
    expect([await stop(server), server.log]).toEqual([0, '']);
    expect([linesOf(join(queues.root, 'finished')), await queues.rows()]).toEqual([[1], []]);
  });

  it('waits out maintenance, as background:run does', async () => {
    await queues.command('maintenance:enable');
    await queues.publish('work.do', { n: 3 });
    const consumer = queues.model('Config\\Consumers').get('work');
    await queues.model('ConsumerRunner').runOne(consumer, AbortSignal.timeout(200), {});
    expect(await queues.rows()).toMatchObject([{ attempts: 0 }]);
    const worker = queues.start(['background:run']);
    await queues.command('maintenance:disable');
    await expect.poll(last, PATIENTLY).toEqual({ n: 3 });
    expect([await stop(worker), worker.log]).toEqual([0, '']);
  });

  it('in developer mode takes up a changed handler, with no request', async () => {
    const server = await serveProcess(queues.root);
    await queues.publish('work.do', { n: 4 });
    await expect.poll(last, PATIENTLY).toEqual({ n: 4 });
    const handler = 'export default class { execute() { throw new Error("Edited."); } }';
    writeFiles(queues.root, { 'app/code/Acme/Queue/Model/Handler.ts': handler });
    await expect.poll(() => queues.publish('work.do', {}).then(() => server.log), PATIENTLY).toContain('Edited.');
    await expect.poll(() => server.log, PATIENTLY).toContain('queue/dead-letter');
    await stop(server);
    expect((await queues.command('queue:dead-letters')).stdout).toMatch(/^[\w-]{36}\t\S+work\twork.do\tEdited.\n/);
    expect((await queues.command('queue:dead-letters', '--retry')).stdout).toMatch(/put back: [1-9]/);
  });
});

describe('mistakes', () => {
  const open = async (files, environment) => {
    const root = projectWith(['Magento_MessageQueue'], moduleFiles('Acme_A', files));
    const { get, logger } = await openApp(root, { environment });
    return { logger, model: (type) => get(`Magento\\MessageQueue\\Model\\${type}`) };
  };

  it.each([
    ['queue/bad-handler', 'queue_consumer', '<consumer name="a" handler="Acme\\A\\B"/>'],
    ['queue/bad-number', 'queue_consumer', '<consumer name="a" maxAttempts="0"/>'],
    ['class/unknown', 'queue_consumer', '<consumer name="a" handler="Acme\\A\\B::execute"/>'],
    ['class/no-method', 'queue_consumer', '<consumer name="a" handler="Acme\\A\\Empty::execute"/>'],
    ['queue/unknown-topic', 'queue_publisher', '<publisher topic="a"/>'],
    ['queue/bad-exchange', 'queue_topology', '<exchange name="a" type="fanout"/>'],
    ['xml/missing-attribute', 'queue_topology', '<exchange name="a"><binding topic="a"/></exchange>'],
  ])('%s names its line in %s.xml', async (code, file, xml) => {
    const { model } = await open({
      'etc/queue_consumer.xml': '<config><consumer name="a"/></config>',
      [`etc/${file}.xml`]: `<config>\n${xml}</config>`,
      'Empty.ts': 'export default class {}',
    });
    const start = () => model('ConsumerRunner').runOne(model('Config\\Consumers').get('a'), AbortSignal.abort(), {});
    expect(await refusal(start)).toMatchObject({ code, file: expect.stringContaining(file), line: 2 });
  });

  it('a topic without a queue is reported, and so is a broker without its module', async () => {
    const files = { 'etc/communication.xml': '<config>\n<topic name="a"/></config>' };
    const { model, logger } = await open(files);
    await model('Publisher').publish('a', 1);
    expect(logger.diagnostics).toMatchObject([{ code: 'queue/unbound-topic', line: 2 }]);
    const other = await open(files, { VITRINE_AMQP_URL: 'amqp://127.0.0.1' });
    expect((await refusal(() => other.model('Publisher').publish('a', 1))).code).toBe('queue/no-amqp');
  });
});
