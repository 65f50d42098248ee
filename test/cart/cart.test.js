import { beforeAll, describe, expect, it } from 'vitest';
import { moduleFiles, serveProcess } from '../support/project.js';
import { shopOf, shopperOf, textsOf } from './shopper.js';

const MARKUP = '<img src=x onerror=alert(1)> & "co"';
const BOTH = ['base', 'de'];
const PRODUCTS = [
  { sku: 'mug', price: '12.5', websites: BOTH, crosssellSkus: ['bowl', 'rare', 'gone'] },
  { sku: 'bowl', price: '20', tierPrices: [{ qty: '3', value: '15', isPercent: false }] },
  { sku: 'rare', price: '5', qty: '3' },
  { sku: 'gone', price: '5', qty: '0' },
  { sku: 'cloth', price: '9.99', isQtyDecimal: true, websites: BOTH },
  { sku: 'limited', price: '1', minCartQty: '2', maxCartQty: '5' },
  { sku: 'eggs', price: '1', extra: { enable_qty_increments: '1', qty_increments: '6' } },
  { sku: 'markup', name: MARKUP, price: '1' },
  {
    sku: 'note',
    price: '1',
    customOptions: [{ title: 'Text', type: 'field', isRequired: true, price: '0', isPercent: false, values: [] }],
  },
  ...['deleted', 'disabled', 'sold', 'repriced'].map((sku) => ({ sku, price: '10', qty: '9' })),
];

const EVENTS = [
  'checkout_cart_product_add_before',
  'checkout_cart_product_add_after',
  'checkout_cart_add_product_complete',
  'checkout_cart_update_items_after',
  'sales_quote_remove_item',
  'checkout_cart_save_after',
];
const observer = moduleFiles(
  'Acme_Watch',
  {
    'etc/events.xml': `<config>${EVENTS.map((name) => `<event name="${name}"><observer name="watch" instance="Acme\\Watch\\Observer\\Watch"/></event>`).join('')}</config>`,
    'Observer/Watch.ts': `import CartError from 'Magento_Quote/Model/CartError';
      export default class {
        execute({ request, quote_item }, name) {
          if (request.param('veto')) throw new CartError('Not today.');
          if (request.param('watch')) request.messages.add('notice', [name, quote_item?.qty].join(' ').trim());
        }
      }`,
  },
  ['Magento_Quote'],
);

let shop;
beforeAll(async () => {
  const stores = { default: { name: 'English', website: 'base' }, de: { name: 'Deutsch', website: 'de' } };
  const system = { stores: { de: { 'general/locale/code': 'de_DE', 'currency/options/base': 'EUR' } } };
  shop = await shopOf(PRODUCTS, { files: observer, config: { stores, system } });
});

const cartCount = async () => (await shop.db.selectFrom('quote').select('token').execute()).length;
const addById = async (shopper, sku, fields) =>
  shopper.post('/checkout/cart/add', { product: await shop.idOf(sku), ...fields });

describe('the cart', () => {
  it('adds, merges equal lines, changes quantities and removes', async () => {
    const shopper = shop.shopper();
    expect((await shopper.add('mug', { Quantity: 2 })).messages).toEqual(['You added mug to your shopping cart.']);
    await shopper.add('bowl');
    expect((await shopper.add('mug')).rows).toEqual(['3 × mug = $37.50', '1 × bowl = $20.00']);

    const updated = await shopper.update({ 'Quantity: bowl': 3 });
    expect(updated.rows).toEqual(['3 × mug = $37.50', '3 × bowl = $45.00']);
    expect(updated.totals).toEqual(['Subtotal $82.50', 'Order Total $82.50']);

    const id = updated.$('.action-delete').attr('value');
    expect((await shopper.post('/checkout/cart/delete', { id })).rows).toEqual(['3 × bowl = $45.00']);
    expect((await shopper.post('/checkout/cart/delete', { id })).messages).toEqual([
      'This item is no longer in your cart.',
    ]);
    expect(textsOf((await shopper.update({ 'Quantity: bowl': 0 })).$, '.cart-empty p')).toEqual([
      'You have no items in your shopping cart.',
    ]);
    expect(shop.logger.diagnostics).toEqual([]);
  });

  it('is not created by looking, nor by a refused post, and catalog pages hold nothing personal', async () => {
    const before = await cartCount();
    const shopper = shop.shopper();
    await shopper.cart();
    await addById(shopper, 'gone');
    await shopper.post('/checkout/cart/couponPost', { coupon_code: 'x' });
    await shopper.post('/checkout/cart/updatePost', { 'cart[1][qty]': '2' });
    expect(await cartCount()).toBe(before);

    const strangers = await shop.shopper().open('/mug.html');
    await shopper.add('mug');
    const own = await shopper.open('/mug.html');
    expect(own.text).toBe(strangers.text);
    expect(own.headers['set-cookie']).toBeUndefined();
  });

  it('belongs to one visitor and one website, under a token that the shop chose', async () => {
    const shopper = shop.shopper();
    const chosen = 'a'.repeat(32);
    const response = await shopper.visitor.agent
      .post('/checkout/cart/add')
      .set({ Origin: shop.url, Cookie: `cart_base=${chosen}` })
      .type('form')
      .send({ product: await shop.idOf('mug') });
    const cookie = response.headers['set-cookie'].find((line) => line.startsWith('cart_base='));
    expect(cookie).toMatch(/^cart_base=[\w-]{32};.*HttpOnly/);
    expect(cookie).not.toContain(chosen);
    expect((await shopper.cart()).rows).toHaveLength(1);
    expect((await shop.shopper().cart()).rows).toEqual([]);
    const abroad = await shop
      .visitor()
      .agent.get('/de/checkout/cart/')
      .set('Cookie', cookie.split(';')[0].replace('base', 'de'));
    expect(abroad.text).toContain('Ihr Warenkorb ist leer.');
  });

  it('survives a killed server', async () => {
    const first = await serveProcess(shop.root);
    const { headers } = await shopperOf(first.url).visitor.post('/checkout/cart/add', {
      product: await shop.idOf('mug'),
      qty: 4,
    });
    first.child.kill('SIGKILL');
    const cookie = headers['set-cookie'].map((line) => line.split(';')[0]).join('; ');
    const page = await fetch(`${(await serveProcess(shop.root)).url}/checkout/cart/`, { headers: { cookie } });
    expect(await page.text()).toContain('$50.00');
  });

  it('loses none of many simultaneous changes, and gives no more than the stock', async () => {
    const shopper = shop.shopper();
    await shopper.add('mug');
    const ids = await Promise.all(['mug', 'rare'].map(shop.idOf));
    await Promise.all(
      ids.flatMap((product) =>
        Array.from({ length: 20 }, () => shopper.visitor.post('/checkout/cart/add', { product })),
      ),
    );
    expect((await shopper.cart()).rows).toEqual(['21 × mug = $262.50', '3 × rare = $15.00']);
  });

  it('keeps what another tab added when an older page is sent', async () => {
    const shopper = shop.shopper();
    await shopper.add('mug');
    const older = await shopper.add('bowl');
    await shopper.add('mug');
    expect((await shopper.submit(older, '#form-validate', { 'Quantity: bowl': 2 })).rows).toEqual([
      '2 × mug = $25.00',
      '2 × bowl = $40.00',
    ]);
  });

  it('follows the catalog: lines that cannot be had are marked and left out', async () => {
    const shopper = shop.shopper();
    for (const sku of ['deleted', 'disabled', 'sold', 'repriced']) await shopper.add(sku);
    await shop.db.deleteFrom('catalog_product').where('sku_key', '=', 'deleted').execute();
    await shop.alter('disabled', { isEnabled: false });
    await shop.alter('sold', { qty: '0' });
    await shop.alter('repriced', { specialPrice: '7' });
    await shop.forget();
    const page = await shopper.cart();
    expect(page.rows).toEqual([
      '- × deleted = This product is no longer available.',
      '- × disabled = This product is no longer available.',
      '1 × sold = sold is out of stock.',
      '1 × repriced = $7.00',
    ]);
    expect(page.totals).toEqual(['Subtotal $7.00', 'Order Total $7.00']);
    expect(page.messages[0]).toContain('left out of the total');
    expect((await shopper.update({ 'Quantity: repriced': 2 })).totals[1]).toBe('Order Total $14.00');
    expect((await shopper.post('/checkout/cart/delete', { id: 1 })).rows).toHaveLength(3);
  });

  it('offers cross-sells that can be bought and are not in it', async () => {
    const shopper = shop.shopper();
    await shopper.add('rare');
    expect(textsOf((await shopper.add('mug')).$, '.crosssell .product-item-link')).toEqual(['bowl']);
  });

  it('shows names and typed text as text', async () => {
    const shopper = shop.shopper();
    await shopper.add('note', { Text: MARKUP });
    const page = await shopper.add('markup');
    expect(page.rows).toEqual([`1 × note (Text ${MARKUP}) = $1.00`, `1 × ${MARKUP} = $1.00`]);
    expect(page.$('[onerror]')).toHaveLength(0);
  });

  it('refuses its 201st line', async () => {
    const shopper = shop.shopper();
    await shopper.add('note', { Text: 'first' });
    const { token, contents } = (await shop.db.selectFrom('quote').selectAll().execute()).find((row) =>
      row.contents.includes('first'),
    );
    const [line] = JSON.parse(contents).lines;
    const lines = Array.from({ length: 199 }, (_, index) => ({ ...line, id: index + 1 }));
    await shop.db
      .updateTable('quote')
      .set({ contents: JSON.stringify({ lines, lastLineId: 199 }) })
      .where('token', '=', token)
      .execute();
    expect((await shopper.add('mug')).rows).toHaveLength(200);
    expect((await shopper.add('bowl')).messages).toEqual(['A cart holds at most 200 lines.']);
  });
});

describe('quantities', () => {
  it.each([
    ['cloth', '1,5', '1.5 × cloth = $14.99'],
    ['cloth', ' .25 ', '0.25 × cloth = $2.50'],
    ['cloth', '0,745', '0.745 × cloth = $7.44'],
    ['mug', '2.0', '2 × mug = $25.00'],
    ['limited', '', '2 × limited = $2.00'],
    ['eggs', '', '6 × eggs = $6.00'],
  ])('%s takes "%s"', async (sku, qty, row) => {
    expect((await addById(shop.shopper(), sku, { qty })).rows).toEqual([row]);
  });

  it.each([
    ['mug', '1,5', 'mug is sold in whole numbers only.'],
    ['mug', '0', 'Please enter a quantity greater than 0.'],
    ['mug', '10001', 'mug: the most you may buy is 10,000.'],
    ['rare', '4', 'rare: only 3 in stock.'],
    ['gone', '1', 'gone is out of stock.'],
    ['limited', '1', 'limited: the least you may buy is 2.'],
    ['limited', '6', 'limited: the most you may buy is 5.'],
    ['eggs', '7', 'eggs is sold in steps of 6.'],
    ...['-1', '1e3', 'two', '1,000', '1.2.3', '9'.repeat(15)].map((qty) => [
      'cloth',
      qty,
      `“${qty}” is not a quantity. Please enter a plain number.`,
    ]),
  ])('%s refuses "%s"', async (sku, qty, message) => {
    const shopper = shop.shopper();
    expect((await addById(shopper, sku, { qty })).messages).toEqual([message]);
    expect((await shopper.cart()).rows).toEqual([]);
  });

  it('a German shop writes a comma, and takes 1.000 for neither one nor a thousand', async () => {
    const shopper = shop.shopper('/de/');
    expect((await shopper.add('cloth', { Menge: '1,125' })).rows).toEqual(['1,125 × cloth = 11,24 €']);
    expect((await shopper.update({ 'Menge: cloth': '1.000' })).messages[0]).toContain('„1.000“ ist keine Menge.');
  });

  it('an update keeps the rows that are right, and says what is wrong with the others', async () => {
    const shopper = shop.shopper();
    for (const sku of ['mug', 'rare', 'bowl']) await shopper.add(sku);
    const page = await shopper.update({ 'Quantity: mug': 2, 'Quantity: rare': 4, 'Quantity: bowl': 'x' });
    expect(page.rows).toEqual(['2 × mug = $25.00', '1 × rare = $5.00', '1 × bowl = $20.00']);
    expect(page.messages).toEqual(['“x” is not a quantity. Please enter a plain number.', 'rare: only 3 in stock.']);
  });
});

describe('posts', () => {
  it.each(['https://example.com/', '//example.com', '/\\example.com', 'javascript:alert(1)'])(
    'never lead to %s',
    async (address) => {
      expect((await addById(shop.shopper(), 'mug', { return_url: address })).location).toBe('/checkout/cart/');
    },
  );

  it('return to a page of the shop if asked', async () => {
    expect((await addById(shop.shopper(), 'mug', { return_url: '/bowl.html' })).location).toBe('/bowl.html');
  });

  it.each(['add', 'updatePost', 'delete', 'updateItemOptions', 'couponPost'])(
    'to %s need POST, from this shop',
    async (action) => {
      const { agent } = shop.visitor();
      expect((await agent.get(`/checkout/cart/${action}`)).status).toBe(405);
      expect((await agent.post(`/checkout/cart/${action}`).set('Origin', 'https://example.com')).status).toBe(403);
    },
  );

  it('answer a script in JSON', async () => {
    const send = async (sku) =>
      shop
        .visitor()
        .agent.post('/checkout/cart/add')
        .set({ Origin: shop.url, Accept: 'application/json' })
        .type('form')
        .send({ product: await shop.idOf(sku) });
    expect((await send('mug')).body).toEqual({
      success: true,
      messages: [{ type: 'success', text: 'You added mug to your shopping cart.' }],
    });
    expect(await send('gone')).toMatchObject({ status: 422, body: { success: false } });
  });

  it('fire events, and an observer can refuse', async () => {
    const shopper = shop.shopper();
    expect((await addById(shopper, 'mug', { qty: 2, watch: 1 })).messages.slice(0, -1)).toEqual([
      'checkout_cart_product_add_before',
      'checkout_cart_save_after',
      'checkout_cart_product_add_after 2',
      'checkout_cart_add_product_complete',
    ]);
    expect((await addById(shopper, 'bowl', { veto: 1 })).messages).toEqual(['Not today.']);
    const updated = await shopper.post('/checkout/cart/updatePost', { 'cart[1][qty]': 3, watch: 1 });
    expect(updated.messages).toContain('checkout_cart_update_items_after');
    expect(updated.rows).toEqual(['3 × mug = $37.50']);
    expect((await shopper.post('/checkout/cart/delete', { id: 1, watch: 1 })).messages).toContain(
      'sales_quote_remove_item',
    );
  });
});
