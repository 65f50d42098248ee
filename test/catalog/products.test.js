import { describe, expect, it, vi } from 'vitest';
import { SqliteHandle } from '../../src/db/sqlite/handle';
import { moduleFiles } from '../support/project.js';
import { CLEAR, child, csv, openCatalog, simple } from './support.js';

const configurable = (sku, variations, cells) => ({
  sku,
  name: sku,
  product_type: 'configurable',
  configurable_variations: variations,
  ...cells,
});

describe('a product', () => {
  it('takes the values of its store view, and its own where the view has none', async () => {
    const shop = await openCatalog();
    await shop.load([
      csv(
        simple('MUG', {
          product_websites: 'base,de',
          special_price: '8.00',
          weight: '0.30',
          additional_attributes: 'color=Red',
        }),
        { sku: 'MUG', store_view_code: 'de', name: 'Tasse', url_key: 'tasse', price: '9.50', special_price: CLEAR },
      ),
      'attribute_code,store_view_code,option,label,swatch\ncolor,de,,Farbe,\ncolor,,Red,,#f00\ncolor,de,Red,Rot,',
    ]);
    expect(await shop.product('mug')).toMatchObject({ name: 'MUG', url: '/mug.html', price: '10', specialPrice: '8' });
    const german = await shop.product('MUG', 'de');
    expect(german).toMatchObject({
      name: 'Tasse',
      url: '/de/tasse.html',
      price: '9.5',
      specialPrice: undefined,
      weight: '0.3',
    });
    expect(german.attributes).toMatchObject([
      { label: 'Farbe', text: 'Rot', values: [{ value: 'Red', swatch: '#f00' }] },
    ]);
  });

  it.each([
    [
      ['XL', 'S', '3XL', 'XS', 'L', 'XXL', 'M'],
      ['XS', 'S', 'M', 'L', 'XL', 'XXL', '3XL'],
    ],
    [
      ['10 foot', '6 foot', '8.5 foot', '8.25 foot'],
      ['6 foot', '8.25 foot', '8.5 foot', '10 foot'],
    ],
  ])('orders the options %s naturally', async (sizes, expected) => {
    const shop = await openCatalog();
    const variations = sizes.map((size) => `sku=T-${size},size=${size}`).join('|');
    await shop.load(csv(configurable('T', variations), ...sizes.map((size) => child(`T-${size}`))));
    const { axes, variants } = (await shop.product('T')).configurable;
    expect(axes[0].options.map(({ label }) => label)).toEqual(expected);
    const labelOf = ({ optionIds }) => axes[0].options.find(({ id }) => id === optionIds[axes[0].id]).label;
    expect(variants.map(labelOf)).toEqual(sizes);
  });

  it('leaves out disabled children, keeps sold-out ones, and follows their changes', async () => {
    const shop = await openCatalog();
    const parent = configurable('T', 'sku=S,size=S|sku=M,size=M|sku=L,size=L');
    await shop.load(
      csv(parent, child('S', { product_online: '2' }), child('M', { qty: '0' }), child('L', { qty: '1' })),
    );
    expect(await shop.product('T')).toMatchObject({ isSalable: true, children: [{ sku: 'M' }, { sku: 'L' }] });
    expect(await shop.listed()).toEqual(['T']);
    await shop.load('sku,qty\nL,0');
    expect((await shop.product('T')).isSalable).toBe(false);
    expect(await shop.listed()).toEqual([]);
  });

  it('is a salable bundle only while every required option can be filled', async () => {
    const shop = await openCatalog();
    const bundle_values = 'name=Cup,type=radio,required=1,sku=A|name=Tea,type=checkbox,required=0,sku=B,default_qty=2';
    await shop.load(
      csv({ sku: 'BOX', name: 'Box', product_type: 'bundle', bundle_values }, child('A'), child('B', { qty: '0' })),
    );
    const box = await shop.product('BOX');
    expect(box.isSalable).toBe(true);
    expect(box.bundle.options[1].selections).toMatchObject([{ qty: '2', product: { sku: 'B', isSalable: false } }]);
    await shop.load('sku,qty\nA,0\nB,5');
    expect((await shop.product('BOX')).isSalable).toBe(false);
  });

  it('keeps the ids of its options across imports, and never gives one out twice', async () => {
    const shop = await openCatalog();
    const valuesAfter = async (...titles) => {
      const custom_options = titles.map((title) => `name=Wrap,type=radio,price=1,option_title=${title}`).join('|');
      await shop.load(csv(simple('A', { custom_options })));
      return Object.fromEntries((await shop.product('A')).customOptions[0].values.map(({ title, id }) => [title, id]));
    };
    const first = await valuesAfter('Paper', 'Box');
    const second = await valuesAfter('Cloth', 'Paper');
    expect(second.Paper).toBe(first.Paper);
    expect(Object.values(first)).not.toContain(second.Cloth);
  });

  it("translates option titles in a store view and keeps the options' ids", async () => {
    const shop = await openCatalog();
    await shop.load(
      csv(simple('A', { custom_options: 'name=Wrap,type=radio,price=1,option_title=Paper' }), {
        sku: 'A',
        store_view_code: 'de',
        custom_options: 'name=Verpackung,type=radio,price=2,option_title=Papier',
      }),
    );
    const [{ id, values }] = (await shop.product('A')).customOptions;
    expect((await shop.product('A', 'de')).customOptions).toMatchObject([
      { id, title: 'Verpackung', values: [{ id: values[0].id, title: 'Papier', price: '2' }] },
    ]);
  });

  it('suggests a product that was imported later', async () => {
    const shop = await openCatalog();
    await shop.load(csv(simple('A', { related_skus: 'B' })));
    expect((await shop.product('A')).relatedIds).toEqual([]);
    await shop.load(csv(simple('B')));
    expect((await shop.product('A')).relatedIds).toEqual([(await shop.product('B')).id]);
  });
});

describe('the repository', () => {
  it('needs as many queries for 60 products as for 3, and notes their tags', async () => {
    const shop = await openCatalog();
    const family = (_, n) => [configurable(`P${n}`, `sku=C${n},size=S`), child(`C${n}`)];
    await shop.load(csv(...Array.from({ length: 64 }, family).flat()));
    await shop.product('P0');
    const queriesFor = async (first, count) => {
      const context = shop.context();
      const ids = Array.from({ length: count }, (_, index) => 2 * (first + index) + 1);
      const run = vi.spyOn(SqliteHandle.prototype, 'run');
      const products = await Promise.all(ids.map((id) => shop.model('ProductRepository').getById(context, id)));
      const queries = run.mock.calls.length;
      run.mockRestore();
      expect(products.map(({ children }) => children.length)).toEqual(ids.map(() => 1));
      expect([...context.dependencies.tags]).toEqual(expect.arrayContaining(ids.map((id) => `cat_p_${id}`)));
      return queries;
    };
    expect([await queriesFor(1, 3), await queriesFor(4, 60)]).toEqual([2, 2]);
  });

  it('drops only the changed product from the cache', async () => {
    const shop = await openCatalog();
    await shop.load(csv(simple('A'), simple('B')));
    const [, before] = [await shop.product('A'), await shop.product('B')];
    await shop.load('sku,price\nA,11\nB,10');
    expect((await shop.product('A')).price).toBe('11');
    expect(await shop.product('B')).toBe(before);
  });
});

describe('saving', () => {
  const observed = moduleFiles(
    'Acme_Watch',
    {
      'etc/events.xml': `<config>
        <event name="catalog_product_save_before"><observer name="a" instance="Acme\\Watch\\Append"/></event>
        <event name="catalog_product_save_after"><observer name="b" instance="Acme\\Watch\\Index"/></event>
      </config>`,
      'Append.js': `export default class { execute({ product }) { product.description += '<b onclick="x()">Hi</b>'; } }`,
      'Index.js': `import { inject } from 'vitrine';
        import ProductRepository from 'Magento_Catalog/Model/ProductRepository';
        export default class {
          products = inject(ProductRepository);
          async execute({ productIds, contexts }) { this.seen = await this.products.getByIds(contexts[0], productIds); }
        }`,
    },
    ['Magento_Catalog'],
  );

  it('sanitises what an observer adds, and lets one read changed products and their parents before the commit', async () => {
    const shop = await openCatalog(observed);
    await shop.load(csv(configurable('T', 'sku=S,size=S'), child('S'), simple('OTHER')));
    expect(String((await shop.product('T')).description)).toBe('<b>Hi</b>');
    await shop.load('sku,price\nS,12');
    expect(shop.get('Acme\\Watch\\Index').seen).toMatchObject([
      { sku: 'T', children: [{ price: '12' }] },
      { sku: 'S' },
    ]);
  });

  it('refuses a bad product from code as it does from a file', async () => {
    const shop = await openCatalog();
    const product = { sku: 'A', type: 'simple', name: 'A', price: '-1' };
    const saving = shop
      .model('CatalogTransaction')
      .run((change) => shop.model('ProductWriter').save(change, [product]));
    await expect(saving).rejects.toMatchObject({ problems: [{ subjects: ['A'], field: 'price' }] });
  });
});
