import { expect, it } from 'vitest';
import { serveShop } from '../support/shop.js';
import { attributesOf, cardNames, demoProject } from './support.js';

it('every page that the demo links to opens in both stores, with one heading and no complaint', async () => {
  const { visitor, logger } = await serveShop(await demoProject());
  const { get } = visitor();
  const paths = new Set(['/']);
  const faults = [];
  for (const path of paths) {
    const { $, status } = await get(path);
    if (status !== 200 || $('h1').length !== 1) faults.push(`${path}: status ${status}, ${$('h1').length} headings`);
    const links = '.navigation a, .switcher a, .breadcrumbs a, .pages a, .product-item-link';
    for (const href of attributesOf($, links, 'href')) paths.add(href);
  }
  expect(faults).toEqual([]);
  expect(logger.diagnostics.map(({ message }) => message)).toEqual([]);
  expect([...paths].filter((path) => path.startsWith('/de/')).length).toBeGreaterThan(70);

  const home = await get('/');
  expect(cardNames(home)).toHaveLength(8);
  expect((await get(home.$('.home-hero img').attr('src'))).status).toBe(200);
});
