import { beforeAll, describe, expect, it } from 'vitest';
import { CLEAR, csv, openCatalog, simple } from '../catalog/support.js';

let shop;
let count = 0;
beforeAll(async () => {
  shop = await openCatalog();
});

async function imported(cells, options) {
  const sku = `P${++count}`;
  await shop.load(csv(simple(sku, { url_key: sku, ...cells })), options);
  return shop.product(sku);
}

describe('an update', () => {
  it('keeps a value for a blank, clears it for the marker, and takes 0 as a value', async () => {
    const { sku } = await imported({
      special_price: '8',
      weight: '2',
      qty: '5',
      meta_title: 'T',
      additional_attributes: 'a=1,b=2,c=3',
    });
    const additional_attributes = `a=,b=${CLEAR},c=0`;
    await shop.load(csv({ sku, price: '0', special_price: CLEAR, weight: '', qty: '0', additional_attributes }));
    const product = await shop.product(sku);
    expect(product).toMatchObject({
      price: '0',
      specialPrice: undefined,
      weight: '2',
      metaTitle: 'T',
      isSalable: false,
    });
    expect(product.attributeValues).toEqual({ a: '1', c: '0' });
  });

  it('lets a label follow its image', async () => {
    const { sku } = await imported({ additional_images: 'a.jpg,b.jpg', additional_image_labels: 'Front,Back' });
    await shop.load(csv({ sku, additional_images: 'b.jpg' }));
    expect((await shop.product(sku)).images).toMatchObject([{ path: 'catalog/product/b.jpg', label: 'Back' }]);
  });

  it('takes a known attribute from a column of its own', async () => {
    await imported({ additional_attributes: 'finish=Matt' });
    expect((await imported({ finish: 'Gloss' })).attributeValues).toEqual({ finish: 'Gloss' });
  });
});

describe('additional_attributes', () => {
  it.each([
    ['cust_att1=x,color=Blue', { cust_att1: 'x', color: 'Blue' }],
    ['"cust_att1=x,color=Blue"', { cust_att1: 'x', color: 'Blue' }],
    ['cust_att1="x,y=""z""",color="Blue"|"Red"', { cust_att1: 'x,y="z"', color: 'Blue|Red' }],
    ['care=Wash cold, dry flat,size=12" wide', { care: 'Wash cold, dry flat', size: '12" wide' }],
    ['style=&frac14; zip;color=Blue', { style: '¼ zip', color: 'Blue' }],
  ])('reads %s', async (additional_attributes, values) => {
    expect((await imported({ additional_attributes })).attributeValues).toEqual(values);
  });

  it.each(['Blue', 'color=Blue,color=Red', '__proto__=x', 'constructor=x'])(
    'refuses %s by row and column',
    async (cell) => {
      const [{ message }] = await shop.refused(csv(simple('BAD', { additional_attributes: cell })));
      expect(message).toMatch(/^Row 2, column "additional_attributes": /);
    },
  );
});

describe('lists', () => {
  it.each([{}, { separator: ';' }])('reads a.jpg;b.jpg as two images with %o', async (options) => {
    const { images } = await imported({ additional_images: 'a.jpg;b.jpg' }, options);
    expect(images.map(({ path }) => path)).toEqual(['catalog/product/a.jpg', 'catalog/product/b.jpg']);
  });

  it('splits every list at the stated separator, and orders suggestions by position', async () => {
    const [a, b] = [await imported({}), await imported({})];
    const cells = {
      related_skus: `${a.sku};${b.sku}`,
      related_position: '2;1',
      custom_options: 'name=A,b=c;type=field',
    };
    expect(await imported(cells, { separator: ';' })).toMatchObject({
      relatedIds: [b.id, a.id],
      customOptions: [{ title: 'A,b=c' }],
    });
  });

  it('makes categories from paths, with commas and slashes in their names', async () => {
    const categories = 'Default Category/Bags, Belts/AC\\/DC, Default Category/C++,default category/C#';
    const { categoryIds } = await imported({ categories });
    const { byId } = await shop.tree();
    expect(categoryIds.map((id) => [byId.get(id).name, byId.get(id).url])).toEqual([
      ['AC/DC', '/bags-belts/ac-dc.html'],
      ['C++', '/c.html'],
      ['C#', '/c-2.html'],
    ]);
  });

  it('tells downloads apart that Magento ran together', async () => {
    const downloadable_samples = 'id=1,title=One,sample_file=/a.mp4,id=2,title=Two,sample_file=/b.mp4';
    const { downloadable } = await imported({ product_type: 'downloadable', downloadable_samples });
    expect(downloadable.samples).toMatchObject([
      { title: 'One', file: '/a.mp4' },
      { title: 'Two', file: '/b.mp4' },
    ]);
  });
});

describe('text', () => {
  it('turns entities into characters, and leaves markup as text', async () => {
    expect((await imported({ name: '<b>Band&trade;</b> R&D&copy' })).name).toBe('<b>Band™</b> R&D&copy');
  });

  it('sanitises descriptions', async () => {
    const description =
      '<h1 style="x">A</h1><script>x()</script><a href="javascript:x()">B</a><img src="/a.jpg" onerror="x()">';
    const product = await imported({ description, short_description: '<iframe src="/"></iframe>1 < 2' });
    expect(String(product.description)).toBe('<h2>A</h2><a>B</a><img src="/a.jpg" />');
    expect(String(product.shortDescription)).toBe('1 &lt; 2');
  });

  it('keeps a time of day, in no zone', async () => {
    const product = await imported({ special_price_from_date: '3/1/26', special_price_to_date: '9/12/26, 5:00 PM' });
    expect(product).toMatchObject({ specialFrom: '2026-03-01', specialTo: '2026-09-12 17:00:00' });
  });
});

describe('tier prices', () => {
  const tiers = (sku, ...rows) =>
    [
      'sku,tier_price_website,tier_price_customer_group,tier_price_qty,tier_price,tier_price_value_type',
      ...rows.map((row) => `${sku},${row}`),
    ].join('\n');

  it('are added, replaced and removed by website, group and quantity', async () => {
    const { sku } = await imported({});
    await shop.load(
      tiers(
        sku,
        'All Websites [USD],ALL GROUPS,5.0000,8.50,Fixed',
        'base,Wholesale,2,10,Discount',
        'de,ALL GROUPS,3,7,Fixed',
      ),
    );
    await shop.load(tiers(sku, 'All Websites [USD],ALL GROUPS,5,8,Fixed', `de,ALL GROUPS,3,${CLEAR},`));
    expect((await shop.product(sku)).tierPrices).toEqual([
      { website: 'base', customerGroup: 'Wholesale', qty: '2', value: '10', isPercent: true },
      { qty: '5', value: '8', isPercent: false },
    ]);
    expect((await shop.product(sku, 'de')).tierPrices).toEqual([{ qty: '5', value: '8', isPercent: false }]);
  });

  it('are refused when they make no sense', async () => {
    const { sku } = await imported({});
    const errors = await shop.refused(
      tiers(sku, ',ALL GROUPS,2,1,Fixed', 'base,ALL GROUPS,0,1,Fixed', 'base,ALL GROUPS,2,101,Discount'),
    );
    expect(errors.map(({ message }) => message.split(':')[0])).toEqual([
      'Row 2, column "tier_price_website"',
      'Row 3, column "tier_price_qty"',
      'Row 4, column "tier_price"',
    ]);
  });
});
