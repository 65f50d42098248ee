import { describe, expect, it } from 'vitest';
import { BACK_ENDS, openQueues, PATIENTLY, relayTo } from './support.js';

const COUNT = 10_000;
const FATAL = [1500, 3000];
const START = ['queue:consumers:start', 'work'];

/** The connection that holds the queue. SQLite has none. */
function connectionOf({ VITRINE_AMQP_URL: amqp, VITRINE_DATABASE_URL: postgres }) {
  if (amqp) return { variable: 'VITRINE_AMQP_URL', url: amqp, port: 5672, code: 'queue/broker-unavailable' };
  return postgres && { variable: 'VITRINE_DATABASE_URL', url: postgres, port: 5432, code: 'db/unavailable' };
}

for (const backEnd of BACK_ENDS.slice(0, 3)) {
  describe.skipIf(backEnd.isMissing)(`on ${backEnd.name}`, () => {
    it('killed consumers and cut connections lose none of 10,000 messages', { timeout: 400_000 }, async () => {
      const queues = await openQueues(backEnd);
      await queues.app.db.transaction().execute(async (transaction) => {
        for (let n = 0; n < COUNT; n++)
          await queues.publish('work.do', { n, kills: FATAL.includes(n) ? 1 : 0 }, { transaction });
      });
      const connection = connectionOf(queues.environment);
      const relay = connection && (await relayTo(connection.url, connection.port));
      const start = () => queues.start(START, relay && { [connection.variable]: relay.url });
      const distinct = () => new Set(queues.handled().map(({ data }) => data.n)).size;
      const untilHandled = (count) =>
        expect.poll(distinct, { timeout: 300_000, interval: 500 }).toBeGreaterThanOrEqual(count);

      for (const _ of FATAL) expect(await start().exit).toEqual([null, 'SIGKILL']);
      const survivor = start();
      await untilHandled(distinct() + 1);
      if (relay) {
        relay.cut();
        await expect.poll(() => survivor.log, PATIENTLY).toContain(connection.code);
        expect(distinct()).toBeLessThan(COUNT);
        relay.restore();
      }
      await untilHandled(COUNT);
      await expect.poll(queues.rows, PATIENTLY).toEqual([]);
      survivor.child.kill('SIGTERM');
      expect(await survivor.exit).toEqual([0, null]);

      const handled = queues.handled();
      expect(handled.filter(({ data }) => data.kills)).toMatchObject([{ attempt: 2 }, { attempt: 2 }]);
      // The cut may repeat the message in hand, or a batch whose confirmation it lost.
      expect(handled.length).toBeLessThanOrEqual(COUNT + 101);
    });

    it('a message that always kills its consumer becomes a dead letter', async () => {
      const queues = await openQueues(backEnd);
      await queues.publish('work.do', { kills: 99 });
      for (const _ of [1, 2, 3]) expect(await queues.start(START).exit).toEqual([null, 'SIGKILL']);
      await queues.consume('work', { maxMessages: 1 });
      expect(await queues.rows()).toMatchObject([{ due_at: null, error: expect.stringContaining('consumer ended') }]);
    });
  });
}
