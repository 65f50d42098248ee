import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { bin, moduleFiles, serveProcess, vitrine, writeFiles } from '../support/project.js';
import { DATABASES } from './services.js';
import { namesOf, openShop, PATIENTLY, priceOf, startCart } from './shop.js';

const WRITERS = 4;

/** Holds an import in the midst of its transaction, after it has written products. */
const HOLD = moduleFiles('Acme_Hold', {
  'etc/events.xml': `<config><event name="catalog_product_save_after">
    <observer name="hold" instance="Acme\\Hold\\Observer\\Hold"/></event></config>`,
  'Observer/Hold.ts': `export default class {
    async execute() {
      if (!process.env.HOLD) return;
      process.send('held');
      await new Promise((resume) => setTimeout(resume, 60_000));
    }
  }`,
});

async function kill(child) {
  if (child.kill('SIGKILL')) await once(child, 'exit');
}

for (const database of DATABASES) {
  describe.skipIf(database.isMissing)(`a kill, on ${database.name}`, () => {
    let shop;
    beforeAll(async () => {
      shop = await openShop(database, HOLD);
    });

    it('during cart writes loses none that was acknowledged', async () => {
      const { url, child } = await serveProcess(shop.root, ['--mode', 'production'], shop.environment);
      const cart = await startCart(url, await shop.idOf('mug'));
      let acknowledged = 1;
      const writers = Array.from({ length: WRITERS }, async () => {
        while ((await cart.add(url).catch(() => 0)) === 302) acknowledged++;
      });
      await expect.poll(() => acknowledged, PATIENTLY).toBeGreaterThan(20);
      await Promise.all([kill(child), ...writers]);
      const [kept] = await cart.quantities((await shop.serve()).url);
      expect(kept).toBeGreaterThanOrEqual(acknowledged);
      expect(kept).toBeLessThanOrEqual(acknowledged + WRITERS);
    });

    it('during an import keeps the one before, shows none of its own, and blocks no later one', async () => {
      const server = await shop.serve();
      const shown = async () => [
        priceOf(await server.get('/mug.html')),
        namesOf(await server.get('/catalogsearch/result/?q=vase')),
      ];
      await shop.import([{ sku: 'mug', price: 12 }]);
      writeFiles(shop.root, { 'next.csv': 'sku,name,price\nmug,Mug,99\nvase,Vase,5\n' });
      const args = ['catalog:import', join(shop.root, 'next.csv')];
      const child = spawn(process.execPath, [bin, ...args, '--root', shop.root], {
        env: { ...process.env, ...shop.environment, HOLD: '1' },
        stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      });
      onTestFinished(() => kill(child));
      await once(child, 'message');
      expect(await shown()).toEqual(['$12.00', []]);
      // SQLite has one writer, so there a cart waits for the import.
      if (shop.app.db.engine === 'postgres')
        expect(await (await startCart(server.url, await shop.idOf('mug'))).quantities(server.url)).toEqual([1]);
      await kill(child);
      await vitrine(shop.root, ['cache:flush'], shop.environment);
      expect(await shown()).toEqual(['$12.00', []]);
      await vitrine(shop.root, args, shop.environment);
      expect(await shown()).toEqual(['$99.00', ['Vase']]);
    });
  });
}
