import { beforeAll, describe, expect, it } from 'vitest';
import { AMQP_URL, withRabbit } from '../backends/services.js';
import { refusal } from '../support/project.js';
import { openApp } from '../support/shop.js';
import { BACK_ENDS, openQueues, PATIENTLY, relayTo } from './support.js';

const backEnd = BACK_ENDS[2];

describe.skipIf(backEnd.isMissing)('RabbitMQ', () => {
  let queues;
  const last = () => queues.handled().at(-1)?.data;
  const classesOf = async (environment) => {
    const { get } = await openApp(queues.root, { environment });
    return (type) => get(`Magento\\MessageQueue\\Model\\${type}`);
  };

  beforeAll(async () => {
    queues = await openQueues(backEnd);
    await queues.consume('work');
  });

  it("gives another program's queue persistent JSON", async () => {
    const foreign = `${queues.name}.foreign`;
    await withRabbit(async (channel) => {
      await channel.assertQueue(foreign);
      await channel.bindQueue(foreign, queues.name, 'work.do');
      await queues.publish('work.do', { n: 1 });
      await queues.consume('work');
      const { content, properties } = await channel.get(foreign, { noAck: true });
      expect([String(content), properties.deliveryMode]).toEqual(['{"n":1}', 2]);
      await channel.deleteQueue(foreign);
    });
  });

  it("takes another program's messages, and keeps what is not JSON as a dead letter", async () => {
    await withRabbit(async (channel) => {
      for (const body of ['<order/>', '{"n":2}']) channel.publish(queues.name, 'work.theirs', Buffer.from(body));
      await channel.waitForConfirms();
    });
    await queues.consume('work', { maxMessages: 4 });
    expect(queues.handled().at(-1)).toMatchObject({ data: { n: 2 }, topic: 'work.theirs' });
    expect(await queues.rows()).toMatchObject([{ body: '<order/>', topic: 'work.theirs', due_at: null }]);
    await queues.model('DeadLetters').delete();
  });

  it('keeps a message whose queue was deleted, and declares the queue again', async () => {
    const transport = queues.model('TransportPool').current;
    await transport.forward();
    await withRabbit((channel) => channel.deleteQueue(`${queues.name}.work`));
    await queues.publish('work.do', { n: 3 });
    expect((await refusal(() => transport.forward())).message).toContain('deleted');
    await queues.consume('work');
    expect(last()).toEqual({ n: 3 });
  });

  it('may be down while a message is published and a consumer starts', async () => {
    const relay = await relayTo(AMQP_URL, 5672);
    relay.cut();
    await (await classesOf({ VITRINE_AMQP_URL: relay.url }))('Publisher').publish('work.do', { n: 4 });
    const args = ['queue:consumers:start', 'work', '--max-messages', '1'];
    const consumer = queues.start(args, { VITRINE_AMQP_URL: relay.url });
    await expect.poll(() => consumer.log, PATIENTLY).toContain('Cannot use RabbitMQ');
    relay.restore();
    expect([await consumer.exit, last()]).toEqual([[0, null], { n: 4 }]);
  });

  it('takes over what waited in the database, and gives back what it has not had', async () => {
    const without = await classesOf({});
    await without('Publisher').publish('work.do', { n: 5 });
    await queues.consume('work');
    expect(last()).toEqual({ n: 5 });
    await queues.publish('work.do', { n: 6 });
    const config = without('Config\\Consumers').get('work');
    await without('ConsumerRunner').runOne(config, AbortSignal.timeout(20_000), { maxMessages: 1 });
    expect(last()).toEqual({ n: 6 });
  });
});
