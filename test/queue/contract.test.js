import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { ConfigWriter } from '../../src/app/config-writer';
import { refusal } from '../support/project.js';
import { openApp } from '../support/shop.js';
import { BACK_ENDS, openQueues, PATIENTLY } from './support.js';

for (const backEnd of BACK_ENDS) {
  describe.skipIf(backEnd.isMissing)(`queues on ${backEnd.name}`, () => {
    let queues;
    const numbers = () => queues.handled().map(({ data }) => data.n);

    beforeAll(async () => {
      queues = await openQueues(backEnd);
    });
    beforeEach(() => rmSync(join(queues.root, 'handled'), { force: true }));

    it('deliver any data once and in order, and keep nothing', async () => {
      const sent = [1, 2, 3].map((n) => ({ n, text: 'é\0"\n😀', list: [null, 0.1] }));
      for (const data of sent) await queues.publish('work.do', data);
      await queues.consume('work');
      await queues.consume('work');
      expect(queues.handled()).toMatchObject(sent.map((data) => ({ data, topic: 'work.do', attempt: 1 })));
      expect(await queues.rows()).toEqual([]);
    });

    it('publish if and only if the transaction commits', async () => {
      const publishIn = (n, last) =>
        queues.app.db.transaction().execute(async (transaction) => {
          await queues.publish('work.do', { n }, { transaction });
          await queues.consume('work');
          expect(numbers()).toEqual([]);
          last();
        });
      await expect(publishIn(1, () => JSON.parse('{'))).rejects.toThrow(SyntaxError);
      await publishIn(2, () => {});
      await queues.consume('work');
      expect(numbers()).toEqual([2]);
    });

    it('give each matching queue one copy, and none for a disabled publisher', async () => {
      await queues.publish('news.sport.golf', 'hole in one');
      await queues.publish('muted', [1]);
      const counts = [];
      for (const consumer of ['work', 'news', 'archive']) {
        await queues.consume(consumer);
        counts.push(queues.handled().length);
      }
      expect(counts).toEqual([0, 1, 2]);
      expect(queues.handled()[1]).toMatchObject({ data: 'hole in one', id: queues.handled()[0].id });
    });

    it('hold a delayed message back, and no other behind it', async () => {
      const start = Date.now();
      await queues.publish('work.do', { n: 1 }, { delaySeconds: 3600 });
      await queues.publish('work.do', { n: 2 }, { delaySeconds: 0.3 });
      await queues.consume('work', { maxMessages: 1 });
      await queues.consume('work');
      expect(numbers()).toEqual([2]);
      expect(queues.handled()[0].at).toBeGreaterThanOrEqual(start + 300);
      await queues.app.db.deleteFrom('queue_message').execute();
    });

    it('stop at a number of messages, and leave the rest untouched', async () => {
      for (const n of [1, 2, 3]) await queues.publish('work.do', { n });
      await queues.consume('work', { maxMessages: 2 });
      expect(numbers()).toEqual([1, 2]);
      await queues.consume('work');
      expect(queues.handled()[2]).toMatchObject({ data: { n: 3 }, attempt: 1 });
    });

    it('retry a failure, then keep a dead letter that can be put back', async () => {
      await queues.publish('work.do', { n: 1, fails: 2 });
      await queues.publish('work.do', { n: 2, fails: 3 });
      await queues.consume('work', { maxMessages: 6 });
      await queues.consume('work');
      expect(queues.handled()).toMatchObject([{ data: { n: 1 }, attempt: 3 }]);
      expect(queues.logger.diagnostics).toContainEqual(
        expect.objectContaining({ code: 'queue/handler-failed', file: expect.stringMatching(/Handler.ts$/), line: 8 }),
      );
      const letters = queues.model('DeadLetters');
      const [letter] = await letters.list();
      expect(letter).toMatchObject({ queue: `${queues.name}.work`, topic: 'work.do', error: 'Not\nnow.' });
      expect([await letters.retry('another queue'), await letters.retry(letter.message_id)]).toEqual([0, 1]);
      await queues.consume('work', { maxMessages: 3 });
      expect(await letters.list()).toEqual([letter]);
      expect(await letters.delete(letter.queue)).toBe(1);
      expect(await queues.rows()).toEqual([]);
    });

    it('share a queue between consumers, even if a message outlasts its lease', async () => {
      const { get } = await openApp(queues.root, { environment: queues.environment });
      const all = [...Array(40).keys()];
      for (const n of all) await queues.publish('work.do', { n, takesMs: n ? 1 : 1600 });
      const stop = new AbortController();
      const other = () => get('Magento\\MessageQueue\\Model\\ConsumerRunner').run(stop.signal);
      const first = queues.consume('work', { maxMessages: 1 });
      await expect.poll(numbers, PATIENTLY).toEqual([0]);
      const second = other();
      await first;
      await expect.poll(() => numbers().length, PATIENTLY).toBeGreaterThanOrEqual(all.length);
      stop.abort();
      await second;
      expect(numbers()).toEqual(all);
    });

    it('let a handler see the newest settings', async () => {
      const { get } = await openApp(queues.root, { environment: queues.environment });
      await get(ConfigWriter).save({ scope: 'default', code: '', path: 'acme/queue/word', value: 'new' });
      await queues.publish('work.do', {});
      await queues.consume('work');
      expect(queues.handled()[0].setting).toBe('new');
    });

    it.each([
      ['queue/unknown-topic', 'work.da', {}],
      ['queue/bad-data', 'work.do', 'text'],
      ['queue/bad-data', 'muted', [1.5]],
      ['queue/too-large', 'news.sport.golf', 'é'.repeat(600_000)],
      ['queue/bad-delay', 'work.do', {}, { delaySeconds: Number.NaN }],
    ])('refuse with %s', async (code, ...args) => {
      expect((await refusal(() => queues.publish(...args))).code).toBe(code);
    });
  });
}
