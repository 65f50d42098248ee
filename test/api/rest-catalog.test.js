import { beforeAll, describe, expect, it } from 'vitest';
import { DATABASES } from '../backends/services.js';
import { criteria, openApi } from './support.js';

const attributes = (values) => Object.entries(values).map(([attribute_code, value]) => ({ attribute_code, value }));
const attributesOf = ({ custom_attributes }) =>
  Object.fromEntries(custom_attributes.map((item) => [item.attribute_code, item.value]));

describe.each(DATABASES)('the catalog over REST on $name', ({ isMissing, environment }) => {
  if (isMissing) return it.skip('needs the database');
  let api;
  const product = async (sku, store = '') =>
    (await api.admin('GET', `${store}/V1/products/${encodeURIComponent(sku)}`)).body;
  const put = (sku, fields, store = '') =>
    api.admin('PUT', `${store}/V1/products/${encodeURIComponent(sku)}`, { product: fields });
  const found = async (...given) =>
    (await api.admin('GET', `/V1/products?${criteria(...given)}`)).body.items.map(({ sku }) => sku);
  const page = (path) => api.shop.visitor().get(path);

  beforeAll(async () => {
    api = await openApi({ withCatalog: true, environment: await environment() });
  });

  it('gives a product in Magento’s shape', async () => {
    const mug = await product('mug');
    expect(mug).toMatchObject({
      sku: 'MUG',
      price: 10,
      status: 1,
      visibility: 4,
      type_id: 'simple',
      attribute_set_id: 4,
      extension_attributes: { website_ids: [1], stock_item: { qty: 5, is_in_stock: true } },
      product_links: [
        { link_type: 'related', linked_product_sku: 'TEE', linked_product_type: 'configurable', position: 1 },
      ],
      tier_prices: [{ customer_group_id: 32000, qty: 3, value: 9, extension_attributes: { percentage_value: 10 } }],
    });
    expect(attributesOf(mug)).toMatchObject({ url_key: 'mug', is_trending: '1', tax_class_id: '2' });
    expect(await api.admin('GET', '/V1/products/none')).toMatchObject({
      status: 404,
      body: { message: "The product that was requested doesn't exist. Verify the product and try again." },
    });
  });

  it('finds products by fields, categories and attributes', async () => {
    const [{ category_id }] = (await product('TEE')).extension_attributes.category_links;
    const byPrice = { sortOrders: [{ field: 'price', direction: 'DESC' }] };
    expect(await found([[['sku', 'like', 'TEE-%']], [['price', 'gt', '9']]], byPrice)).toEqual(['TEE-M', 'TEE-S']);
    expect(await found([[['category_id', 'eq', category_id]]])).toEqual(['TEE']);
    expect(await found([[['status', 'eq', 2]]])).toEqual(['OFF']);
    expect(await found([[['is_trending', 'eq', 1]]])).toEqual(['MUG']);
    expect(await found([[['size', 'eq', attributesOf(await product('TEE-S')).size]]])).toEqual(['TEE-S']);
  });

  it('stores nothing when any product is sent back as it came', async () => {
    const rows = () =>
      Promise.all(
        ['catalog_product', 'catalog_product_store'].map((table) => api.app.db.selectFrom(table).selectAll().execute()),
      );
    const before = await rows();
    for (const sku of await found([]))
      for (const store of ['', '/de']) expect((await put(sku, await product(sku, store), store)).status, sku).toBe(200);
    expect(await rows()).toEqual(before);
  });

  it('copies any product to a new SKU', async () => {
    for (const sku of ['MUG', 'TEE', 'KIT', 'SET', 'BOOK', 'PEN']) {
      const original = await product(sku);
      const custom_attributes = [...original.custom_attributes, ...attributes({ url_key: `copy-${sku}` })];
      const { body: copy } = await api.admin('POST', '/V1/products', {
        product: { ...original, sku: 'COPY', custom_attributes },
      });
      const content = (value) =>
        JSON.stringify(value, (key, field) =>
          /^(id|item_id|product_id|sku|product_sku|\w+_at|use_config\w+)$/.test(key) ||
          field?.attribute_code === 'url_key'
            ? undefined
            : field,
        );
      expect(JSON.parse(content(copy))).toEqual(JSON.parse(content(original)));
      await api.admin('DELETE', '/V1/products/COPY');
    }
  });

  it('shows a change on cached pages at once, in the store that is named', async () => {
    await page('/mug.html');
    expect((await page('/mug.html')).headers['x-magento-cache-debug']).toBe('HIT');
    await put('MUG', { price: 12.5, custom_attributes: attributes({ description: '<p onclick="x()">New</p>' }) });
    await put('MUG', { name: 'Becher' }, '/de');
    const { $, text } = await page('/mug.html');
    expect([$('h1').text().trim(), text.includes('$12.50'), text.includes('x()')]).toEqual(['Mug', true, false]);
    expect((await page('/de/mug.html')).$('h1').text().trim()).toBe('Becher');
    await put('MUG', { price: 10 });
  });

  it.each([
    [{ name: 'No price' }, 'has no price'],
    [{ name: 'Mug', price: 1 }, 'would both be at /mug.html'],
    [{ name: 'A', price: -1 }, 'product.price'],
    [{ name: 'A', price: 1, sku: 'OTHER' }, 'keeps its SKU'],
    [{ name: 'A', price: 1, custom_attributes: attributes({ category_ids: ['999'] }) }, 'no category 999'],
    [{ name: 'A', price: 1, custom_attributes: attributes({ special_to_date: '2030-02-30' }) }, 'special_to_date'],
    [{ name: 'A', price: 1, custom_attributes: attributes({ image: '/../../env.json' }) }, 'media folder'],
    [{ name: 'A', price: 1, custom_attributes: [{ attribute_code: '__proto__', value: 'x' }] }, 'attribute code'],
    [{ name: 'A', price: 1, product_links: [{ link_type: 'upsell', linked_product_sku: 'NONE' }] }, 'NONE'],
  ])('refuses the new product %j', async (fields, reason) => {
    const { status, text } = await put('NEW', fields);
    expect([status, text]).toEqual([400, expect.stringContaining(reason)]);
    expect((await api.admin('GET', '/V1/products/NEW')).status).toBe(404);
  });

  it('deletes a product from pages, listings, search and carts, and frees its address', async () => {
    const category_ids = attributesOf(await product('MUG')).category_ids;
    const vase = { name: 'Zinc vase', price: 3, custom_attributes: attributes({ category_ids }) };
    await put('A/B 1', vase);
    const { body: cartId } = await api.call('POST', '/V1/guest-carts');
    await api.call('POST', `/V1/guest-carts/${cartId}/items`, { cartItem: { sku: 'A/B 1', qty: 1 } });
    const shown = () =>
      Promise.all(
        ['/zinc-vase.html', '/home.html', '/catalogsearch/result/?q=zinc'].map(async (path) =>
          (await page(path)).text.includes('Zinc vase'),
        ),
      );
    expect(await shown()).toEqual([true, true, true]);
    expect((await api.admin('DELETE', '/V1/products/A%2FB%201')).body).toBe(true);
    expect(await shown()).toEqual([false, false, false]);
    expect((await api.call('GET', `/V1/guest-carts/${cartId}/items`)).body[0].extension_attributes.error).toContain(
      'no longer',
    );
    expect((await api.admin('DELETE', '/V1/products/A%2FB%201')).status).toBe(404);
    expect((await put('VASE', vase)).status).toBe(200);
  });

  it('reads and writes categories', async () => {
    const { body: made } = await api.admin('POST', '/V1/categories', { category: { name: 'Gifts' } });
    const { body: tree } = await api.admin('GET', '/V1/categories?depth=1');
    expect(tree.children_data.map(({ name, level }) => [name, level])).toEqual([
      ['Home', 2],
      ['Wear', 2],
      ['Gifts', 2],
    ]);
    expect((await page('/gifts.html')).status).toBe(200);
    await api.admin('PUT', `/V1/categories/${made.id}`, { category: { ...made, is_active: false } });
    expect((await page('/gifts.html')).status).toBe(404);
    const { body: inactive } = await api.admin('GET', `/V1/categories/list?${criteria([[['is_active', 'eq', 0]]])}`);
    expect(inactive.items).toMatchObject([{ id: made.id, parent_id: tree.id, path: `${tree.id}/${made.id}` }]);
    expect((await api.admin('PUT', `/V1/categories/${tree.id}`, { category: { parent_id: made.id } })).status).toBe(
      400,
    );
    expect((await api.admin('GET', `/V1/categories/${tree.children_data[0].id}/products`)).body[0].sku).toBe('MUG');
  });

  it('keeps a guest cart', async () => {
    const cart = `/V1/guest-carts/${(await api.call('POST', '/V1/guest-carts')).body}`;
    const add = (cartItem) => api.call('POST', `${cart}/items`, { cartItem });
    const [axis] = (await product('TEE')).extension_attributes.configurable_product_options;
    const choice = {
      configurable_item_options: [{ option_id: axis.attribute_id, option_value: axis.values[1].value_index }],
    };
    const { body: tee } = await add({ sku: 'TEE', qty: 1, product_option: { extension_attributes: choice } });
    expect(tee).toMatchObject({ sku: 'TEE-M', price: 22, product_option: { extension_attributes: choice } });
    const { body: mug } = await add({ sku: 'MUG', qty: 1 });
    expect((await api.call('PUT', `${cart}/items/${mug.item_id}`, { cartItem: { qty: 3 } })).body).toMatchObject({
      qty: 3,
      price: 9,
    });
    const refusals = [
      { sku: 'MUG', qty: 3 },
      { sku: 'TEE', qty: 1 },
      { sku: 'MUG', qty: 0 },
      { sku: 'OFF', qty: 1 },
    ];
    expect(await Promise.all(refusals.map(async (item) => (await add(item)).status))).toEqual([400, 400, 400, 404]);
    expect((await api.call('PUT', `${cart}/coupons/GUESS`)).status).toBe(400);
    expect((await api.call('PUT', `${cart}/coupons/HALF`)).body).toBe(true);
    expect((await api.call('GET', `${cart}/totals`)).body).toMatchObject({
      subtotal: 49,
      discount_amount: -24.5,
      base_grand_total: 24.5,
      coupon_code: 'HALF',
    });
    await api.call('DELETE', `${cart}/coupons`);
    await api.call('DELETE', `${cart}/items/${tee.item_id}`);
    expect((await api.call('GET', `${cart}/totals`)).body).toMatchObject({ grand_total: 27, items_qty: 3 });
    expect((await api.call('GET', '/V1/guest-carts/unknown')).body.parameters).toEqual({
      fieldName: 'cartId',
      fieldValue: 'unknown',
    });
  });

  it('takes a deleted variant out of its parent, whose price follows', async () => {
    expect((await page('/wear.html')).text).toContain('$15.00');
    await api.admin('DELETE', '/V1/products/TEE-S');
    expect((await product('TEE')).extension_attributes.configurable_product_links).toHaveLength(1);
    expect((await page('/wear.html')).text).not.toContain('$15.00');
  });

  it('calculates base prices for anyone', async () => {
    const calculate = async (query) => api.call('GET', `/V1/baseprice/calculate?price=4.99&${query}`);
    expect((await calculate('productAmount=300&unitId=1')).body).toBe(16.6333);
    expect((await calculate('productAmount=300&unitId=1&referenceAmountOverride=0.1')).body).toBe(1.6633);
    expect((await calculate('productAmount=0&unitId=1')).status).toBe(400);
    expect((await calculate('productAmount=1&unitId=99')).status).toBe(404);
  });

  it('keeps base-price units, and the packages of products', async () => {
    const units = (method, path = '', unit = undefined) =>
      api.admin(method, `/V1/baseprice/units${path}`, unit && { unit });
    const ounce = {
      name: 'fluid ounce',
      reference_unit_label: 'litre',
      rate: 33.814,
      reference_amount: 1,
      position: 100,
      active: true,
    };
    expect((await units('POST', '', ounce)).body).toEqual({ unit_id: 10, ...ounce });
    expect((await units('PUT', '/1', { reference_unit_label: 'litre' })).status).toBe(400);
    const { body: liquid } = await units('GET', `?${criteria([[['reference_unit_label', 'eq', 'litre']]])}`);
    expect(liquid.items.map(({ unit_id }) => unit_id)).toEqual([4, 5, 6, 10]);

    await api.admin('PUT', '/V1/baseprice/products/MUG', {
      productBasePrice: { sku: 'MUG', product_amount: 10, unit_id: 10 },
    });
    await put('MUG', { sku: 'MUG', custom_attributes: attributes({ baseprice_is_enabled: '1' }) });
    expect((await page('/mug.html')).text).toContain('$33.81 / 1 litre');
    expect((await units('DELETE', '/10')).body.parameters).toEqual({ sku: 'MUG' });
    await api.admin('DELETE', '/V1/baseprice/products/MUG');
    expect((await api.admin('GET', '/V1/baseprice/products/MUG')).body).toEqual({ sku: 'MUG' });
    for (const id of [9, 10])
      expect([(await units('DELETE', `/${id}`)).body, (await units('GET', `/${id}`)).status]).toEqual([true, 404]);
    expect((await units('POST', '', ounce)).body.unit_id).toBe(11);
  });
});
