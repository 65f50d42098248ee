import { describe, expect, it } from 'vitest';
import { Cache } from '../../src/app/cache';
import { frameworkProject } from '../support/framework.js';
import { openApp } from '../support/shop.js';

async function twoProcesses() {
  const root = frameworkProject({}, { stores: { default: {}, de: {} } });
  const [reader, writer] = [await openApp(root), await openApp(root)];
  let computed = 0;
  const read = async (context = reader.context(), work = () => {}) => {
    await reader.app.refresh();
    return reader.get(Cache).remember(context, 'key', async (own) => {
      own.dependencies.tag('a');
      const value = ++computed;
      await work(own);
      return value;
    });
  };
  return { reader, writer, read };
}

describe('the shared cache', () => {
  it('computes once for each store, even for concurrent askers, and passes its tags on', async () => {
    const { reader, read } = await twoProcesses();
    const context = reader.context();
    expect(await Promise.all([read(context), read(context)])).toEqual([1, 1]);
    expect([await read(), await read(reader.context('de'))]).toEqual([1, 2]);
    expect([...context.dependencies.tags]).toEqual(['config', 'COLLECTION_DATA', 'a']);
  });

  it('drops a value when another process invalidates its tag, and only then', async () => {
    const { writer, read } = await twoProcesses();
    await read();
    await writer.get(Cache).invalidate(['b']);
    expect(await read()).toBe(1);
    await writer.get(Cache).invalidate(['a']);
    expect(await read()).toBe(2);
  });

  it('ignores an invalidation that was rolled back', async () => {
    const { writer, read } = await twoProcesses();
    await read();
    const change = writer.app.db.transaction().execute(async (transaction) => {
      await writer.get(Cache).invalidate(['a'], transaction);
      throw new Error('undo');
    });
    await expect(change).rejects.toThrow('undo');
    expect(await read()).toBe(1);
  });

  it('does not keep a value whose tag was invalidated while it was computed', async () => {
    const { writer, read } = await twoProcesses();
    await read(undefined, () => writer.get(Cache).invalidate(['a']));
    expect(await read()).toBe(2);
  });

  it('ends a value at its expiry, and keeps no failure', async () => {
    const { reader, read } = await twoProcesses();
    const at = (time) => reader.context(undefined, new Date(time));
    await expect(read(at(0), () => Promise.reject(new Error('once')))).rejects.toThrow('once');
    await read(at(0), (own) => own.dependencies.expireAt(100));
    expect([await read(at(99)), await read(at(100))]).toEqual([2, 3]);
  });
});
