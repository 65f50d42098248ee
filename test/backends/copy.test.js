import { expect, it } from 'vitest';
import { vitrine, writeFiles } from '../support/project.js';
import { DATABASES, lacksPostgres, newPostgresUrl } from './services.js';
import { namesOf, openShop, startCart } from './shop.js';

it.skipIf(lacksPostgres)('setup:db:copy moves a shop to PostgreSQL with its carts, settings and ids', async () => {
  const shop = await openShop(DATABASES[0]);
  await shop.configure('design/header/welcome', 'Moved');
  const before = await shop.serve();
  const cart = await startCart(before.url, await shop.idOf('mug'));
  expect((await vitrine(shop.root, ['setup:db:copy'])).stderr).toContain('db/no-url');

  const environment = { VITRINE_DATABASE_URL: await newPostgresUrl() };
  expect((await vitrine(shop.root, ['setup:db:copy'], environment)).stdout).toMatch(/^Copied \d+ rows to /);
  expect((await vitrine(shop.root, ['setup:db:copy'], environment)).stderr).toContain('db/not-empty');

  const after = await shop.serve(environment);
  for (const path of ['/', '/de/home.html?color=Blue', '/tee.html', '/box.html', '/catalogsearch/result/?q=mug'])
    expect(await after.get(path)).toMatchObject({ status: 200, text: (await before.get(path)).text });
  expect(await cart.quantities(after.url)).toEqual([1]);

  writeFiles(shop.root, { 'new.csv': 'sku,name,price,categories\nvase,Vase,5,Default Category/Garden\n' });
  await vitrine(shop.root, ['catalog:import', `${shop.root}/new.csv`], environment);
  expect(namesOf(await after.get('/garden.html'))).toEqual(['Vase']);
  expect((await before.get('/garden.html')).status).toBe(404);
});
