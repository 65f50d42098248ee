import { beforeAll, describe, expect, it } from 'vitest';
import { child, csv, openCatalog, simple } from '../catalog/support.js';
import { moduleFiles } from '../support/project.js';

const composite = (product_type, cells) => ({ sku: 'X', name: 'X', product_type, ...cells });

describe('an import with mistakes', () => {
  let empty;
  beforeAll(async () => {
    empty = await openCatalog();
  });

  it('names the file, line, row and column of each, and changes nothing in any file', async () => {
    const shop = await openCatalog();
    const errors = await shop.refused([
      'category\nDefault Category/Fine',
      csv(simple('OK', { description: 'two\nlines' }), simple('A', { price: 'ten', product_type: 'simpel' })),
    ]);
    expect(errors).toMatchObject([
      {
        line: 4,
        message: 'Row 3, column "product_type": "simpel" is not one of the allowed values.',
        remedy: 'Did you mean "simple"?',
      },
      { line: 4, message: 'Row 3, column "price": "ten" is not a number.', file: `${shop.root}/file2.csv` },
    ]);
    expect([await shop.rows(), await shop.rows('catalog_category')]).toEqual([[], []]);
  });

  it('undoes the batches that were already written', async () => {
    const shop = await openCatalog();
    await shop.load(csv(simple('P0')));
    const before = await shop.exported();
    await shop.refused(
      csv(...Array.from({ length: 700 }, (_, n) => simple(`P${n}`, { price: n === 699 ? '-1' : '5' }))),
    );
    expect(await shop.exported()).toBe(before);
  });

  it('stops at fifty', async () => {
    const rows = Array.from({ length: 200 }, (_, n) => simple(`P${n}`, { price: 'x' }));
    expect(await empty.refused(csv(...rows))).toHaveLength(50);
  });

  it.each([
    ['sku', /no product "NEW" to update/, [{ sku: 'NEW', price: '1' }]],
    ['sku', /must have a value/, [simple('', { name: 'A' })]],
    ['price', /has no price/, [{ sku: 'A', name: 'A' }]],
    ['store_view_code', /"fr" is not a store/, [simple('A'), { sku: 'A', store_view_code: 'fr' }]],
    ['product_websites', /"uk" is not a website/, [simple('A', { product_websites: 'base,uk' })]],
    [
      'url_key',
      /"B" and the product "A" would both be at \/mug.html/,
      [simple('A', { name: 'Mug' }), simple('B', { name: 'Mug' })],
    ],
    ['url_key', /the category "Mug"/, [simple('A', { name: 'Mug', categories: 'Default Category/Mug' })]],
    [
      'configurable_variations',
      /no product "Gone"/,
      [composite('configurable', { configurable_variations: 'sku=Gone,size=S' })],
    ],
    [
      'configurable_variations',
      /same size as "A"/,
      [composite('configurable', { configurable_variations: 'sku=A,size=S|sku=B,size=S' })],
    ],
    [
      'associated_skus',
      /"G" is a grouped product/,
      [composite('grouped', { associated_skus: 'G=1' }), child('G', { product_type: 'grouped' })],
    ],
    ['custom_options', /price="x" is not a number/, [simple('A', { custom_options: 'name=N,type=field,price=x' })]],
    ['downloadable_links', /not an http/, [simple('A', { downloadable_links: 'title=T,link_url=javascript:x()' })]],
    ['base_image', /not a path within/, [simple('A', { base_image: '../../app/etc/a.jpg' })]],
  ])('blames %s: %s', async (column, message, rows) => {
    const [first] = await empty.refused(csv(...rows));
    expect(first.message).toContain(`column "${column}"`);
    expect(first.message).toMatch(message);
  });
});

describe('a warning', () => {
  it('comes for an unknown column, a repeated SKU, a new root and a missing suggestion', async () => {
    const shop = await openCatalog();
    await shop.load(
      csv(simple('A', { prize: '1', categories: 'Bags', upsell_skus: 'Z' }), simple('A', { price: '2' })),
    );
    expect(shop.warnings.map((message) => message.split(':')[0])).toEqual([
      'Row 1, column "prize"',
      'Row 3, column "sku"',
      'Row 2, column "categories"',
      'Row 2, column "upsell_skus"',
    ]);
    expect(await shop.rows()).toMatchObject([{ price: '2', prize: '1', upsell_skus: 'Z' }]);
  });

  it("can come from a module's validator", async () => {
    const shop = await openCatalog(
      moduleFiles('Acme_Check', {
        'etc/di.xml': `<config xmlns:xsi="x"><type name="Magento\\CatalogImportExport\\Model\\Kind\\Products"><arguments>
          <argument name="validators" xsi:type="array"><item name="a" xsi:type="object">Acme\\Check\\Light</item></argument>
        </arguments></type></config>`,
        'Light.js': `export default class { validate(product, row) { if (!product.weight) row.warn('weight', 'None.'); } }`,
      }),
    );
    await shop.load(csv(simple('A', { weight: '1' }), simple('B')));
    expect(shop.warnings).toEqual(['Row 3, column "weight": None.']);
  });
});
