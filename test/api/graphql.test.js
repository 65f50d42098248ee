import { buildClientSchema, getIntrospectionQuery } from 'graphql';
import supertest from 'supertest';
import { beforeAll, describe, expect, it } from 'vitest';
import { DATABASES } from '../backends/services.js';
import { createProject, moduleFiles, refusal } from '../support/project.js';
import { openApp } from '../support/shop.js';
import { EXAMPLES } from './graphql-examples.js';
import { openApi } from './support.js';

const RANGE =
  'price_range{minimum_price{regular_price{value} final_price{value currency} discount{percent_off}} maximum_price{final_price{value}}}';

describe.each(DATABASES)('GraphQL on $name', ({ isMissing, environment }) => {
  if (isMissing) return it.skip('needs the database');
  let api;
  const http = () => supertest(api.shop.url);
  const send = (query, variables, headers = {}) => http().post('/graphql').set(headers).send({ query, variables });
  const data = async (...given) => {
    const { body } = await send(...given);
    expect(body.errors).toBeUndefined();
    return body.data;
  };
  const skus = async (args) => (await data(`{products(${args}){items{sku}}}`)).products.items.map(({ sku }) => sku);
  const product = async (sku, fields) =>
    (await data(`{products(filter:{sku:{eq:"${sku}"}}){items{${fields}}}}`)).products.items[0];

  beforeAll(async () => {
    api = await openApi({ files: EXAMPLES, withCatalog: true, environment: await environment() });
  });

  it('merges the modules’ schemas, and gives interfaces’ fields to their implementers', async () => {
    const schema = buildClientSchema(await data(getIntrospectionQuery()));
    expect(schema.getType('BundleProduct').getFields().product_tag_label.description).toBe('A {} label');
    expect(schema.getType('Hello').getFields().year.deprecationReason).toBe('Timeless');
    expect(schema.getDirective('resolver')).toBeUndefined();
    expect(await data('mutation{greet(name:"Ada"){__typename text}}')).toEqual({
      greet: { __typename: 'Hello', text: 'Hello, Ada' },
    });
  });

  it('costs one batch for any number of products, wherever they are in the query', async () => {
    globalThis.batches = [];
    const { products } = await data(`
      fragment both on ProductInterface { sku product_tag_label s_price { min_price max_price regular_price currency } }
      { products(search: "") { items { ...both ...on ConfigurableProduct { variants { product { ...both } } } } }
        route(url: "pen.html") { ...both }
        categoryList { children { products { items { ...both } } } } }`);
    expect(globalThis.batches).toEqual([
      ['label', 12],
      ['price', 12],
    ]);
    expect(products.items.slice(0, 2)).toMatchObject([
      { sku: 'MUG', product_tag_label: 'Trending' },
      {
        sku: 'TEE',
        product_tag_label: '',
        s_price: { min_price: 15, max_price: 22, regular_price: 20, currency: 'USD' },
      },
    ]);
  });

  it('filters, searches, sorts and pages what the storefront lists', async () => {
    const {
      categoryList: [home],
    } = await data('{categoryList(filters:{url_key:{eq:"home"}}){uid product_count}}');
    expect(home.product_count).toBe(2);
    expect(await skus(`filter:{category_uid:{eq:"${home.uid}"}},sort:{price:ASC}`)).toEqual(['PEN', 'MUG']);
    expect(await skus('filter:{category_uid:{eq:"MA=="}}')).toEqual([]);
    expect(await skus('filter:{sku:{in:["mug","OFF","TEE-S"]}}')).toEqual(['MUG']);
    expect(await skus('filter:{url_key:{eq:"pen"}}')).toEqual(['PEN']);
    expect(await skus('filter:{size:{eq:"M"}}')).toEqual(['TEE']);
    expect(await skus('filter:{is_trending:{eq:"1"},price:{from:"10",to:"10"}}')).toEqual(['MUG']);
    expect(await skus('search:"pens"')).toEqual(['PEN']);
    expect(await skus('search:"",sort:{name:DESC},pageSize:2,currentPage:2')).toEqual(['PEN', 'MUG']);
    const { products } = await data(
      `{products(filter:{category_uid:{eq:"${home.uid}"}}){aggregations{attribute_code options{value count}}}}`,
    );
    expect(products.aggregations).toEqual([
      {
        attribute_code: 'price',
        options: [
          { value: '0_10', count: 1 },
          { value: '10_20', count: 1 },
        ],
      },
      { attribute_code: 'category_uid', options: [{ value: home.uid, count: 2 }] },
      { attribute_code: 'is_trending', options: [{ value: '1', count: 1 }] },
    ]);
  });

  it('gives prices as Magento does', async () => {
    expect((await product('TEE', RANGE)).price_range).toEqual({
      minimum_price: {
        regular_price: { value: 20 },
        final_price: { value: 15, currency: 'USD' },
        discount: { percent_off: 25 },
      },
      maximum_price: { final_price: { value: 22 } },
    });
    const highest = async (sku) => (await product(sku, RANGE)).price_range.maximum_price.final_price.value;
    expect([await highest('SET'), await highest('BOOK')]).toEqual([10, 13]);
    expect(
      await product('MUG', 'price_tiers{quantity final_price{value} discount{percent_off}} related_products{sku}'),
    ).toEqual({
      price_tiers: [{ quantity: 3, final_price: { value: 9 }, discount: { percent_off: 10 } }],
      related_products: [{ sku: 'TEE' }],
    });
  });

  it('follows the Store header, moved addresses and new attributes', async () => {
    const custom_attributes = [
      { attribute_code: 'url_key', value: 'buch' },
      { attribute_code: 'binding', value: 'Cloth' },
    ];
    await api.admin('PUT', '/de/V1/products/BOOK', { product: { name: 'Buch', custom_attributes } });
    const query =
      '{storeConfig{store_code base_link_url} route(url:"book.html"){type relative_url redirect_code ...on ProductInterface{name}} off:route(url:"off.html"){type} home:route(url:"/"){type} products(filter:{binding:{eq:"Cloth"}}){total_count}}';
    expect(await data(query, {}, { Store: 'de' })).toEqual({
      storeConfig: { store_code: 'de', base_link_url: `${api.shop.url}/de/` },
      route: { type: 'PRODUCT', relative_url: 'buch.html', redirect_code: 301, name: 'Buch' },
      off: null,
      home: { type: 'CMS_PAGE' },
      products: { total_count: 1 },
    });
    expect((await send(query, {}, { Store: 'xx' })).status).toBe(400);
  });

  it('fills a cart with every type of product, and reports what it cannot add', async () => {
    const { id } = (await data('mutation{createGuestCart{cart{id}}}')).createGuestCart.cart;
    const tee = await product('TEE', '...on ConfigurableProduct{configurable_options{values{uid}}}');
    const kit = await product('KIT', '...on BundleProduct{items{options{uid}}}');
    const book = await product('BOOK', '...on DownloadableProduct{downloadable_product_links{uid}}');
    const pen = await product('PEN', '...on SimpleProduct{options{uid ...on CustomizableDropDownOption{value{uid}}}}');
    const items = [
      { sku: 'TEE', selected_options: [tee.configurable_options[0].values[0].uid] },
      { sku: 'TEE-M', parent_sku: 'TEE' },
      { sku: 'KIT', entered_options: [{ uid: kit.items[0].options[0].uid, value: '2' }] },
      { sku: 'BOOK', selected_options: [book.downloadable_product_links[0].uid] },
      {
        sku: 'PEN',
        selected_options: [pen.options[0].value[0].uid],
        entered_options: [{ uid: pen.options[1].uid, value: 'Ada' }],
      },
      { sku: 'SET' },
      ...[{ sku: 'OFF' }, { sku: 'MUG', quantity: 9 }, { sku: 'TEE' }, { sku: 'MUG', selected_options: ['?'] }],
    ].map((item) => ({ quantity: 1, ...item }));
    const cart =
      'cart{items{__typename uid prices{row_total{value}}} prices{grand_total{value} discounts{amount{value}}}}';
    const mutate = async (call, more = '') => (await data(`mutation{done:${call}{${cart} ${more}}}`)).done;
    const { addProductsToCart: added } = await data(
      `mutation($id:String!,$items:[CartItemInput!]!){addProductsToCart(cartId:$id,cartItems:$items){${cart} user_errors{code}}}`,
      { id, items },
    );
    expect(added.cart.items.map(({ __typename, prices }) => `${__typename} ${prices.row_total.value}`)).toEqual([
      ...['ConfigurableCartItem 15', 'ConfigurableCartItem 22', 'BundleCartItem 20', 'DownloadableCartItem 13'],
      ...['SimpleCartItem 7', 'SimpleCartItem 10', 'SimpleCartItem 44'],
    ]);
    expect(added.user_errors.map(({ code }) => code)).toEqual([
      'PRODUCT_NOT_FOUND',
      'INSUFFICIENT_STOCK',
      'UNDEFINED',
      'UNDEFINED',
    ]);

    const [first, second] = added.cart.items;
    await mutate(`updateCartItems(input:{cart_id:"${id}",cart_items:[{cart_item_uid:"${first.uid}",quantity:2}]})`);
    await mutate(`removeItemFromCart(input:{cart_id:"${id}",cart_item_uid:"${second.uid}"})`);
    const halved = await mutate(`applyCouponToCart(input:{cart_id:"${id}",coupon_code:"half"})`);
    expect(halved.cart.prices).toEqual({ grand_total: { value: 62 }, discounts: [{ amount: { value: 62 } }] });
    expect((await mutate(`removeCouponFromCart(input:{cart_id:"${id}"})`)).cart.prices.grand_total.value).toBe(124);
  });

  it('words refusals as Magento does, and keeps failures for the log', async () => {
    expect((await send('{cart(cart_id:"gone"){id}}')).body).toEqual({
      errors: [
        {
          message: 'Could not find a cart with ID "gone"',
          locations: [{ line: 1, column: 2 }],
          path: ['cart'],
          extensions: { category: 'graphql-no-such-entity' },
        },
      ],
      data: { cart: null },
    });
    const { errors, data: partial } = (await send('{products(search:"mug"){items{sku short_batch}}}')).body;
    expect([errors[0].message, partial.products.items[0]]).toEqual([
      'Internal server error',
      { sku: 'MUG', short_batch: null },
    ]);
    expect(api.shop.logger.diagnostics.at(-1)).toMatchObject({ code: 'graphql/bad-batch', line: 7 });
  });

  const doubling = Array.from({ length: 30 }, (_, n) => `fragment f${n} on Query{...f${n + 1} ...f${n + 1}}`).join(' ');
  const fanOut = `{products(search:""){items{${'categories{products(pageSize:99){items{'.repeat(5)}sku${'}}}'.repeat(5)}}}}`;
  it.each([
    ['depth', `{categoryList{${'children{'.repeat(19)}uid${'}'.repeat(21)}`, 'at most 20 levels'],
    ['fields', `{${'__typename '.repeat(501)}}`, 'at most 500 fields'],
    ['fragments', `{...f0} ${doubling}`, 'at most 500 fields'],
    ['a cycle', '{...a} fragment a on Query{...a}', 'at most 500 fields'],
    ['nesting', `{products(filter:${'['.repeat(50_000)}`, /nests|tokens/],
    ['tokens', `{products(filter:{sku:{in:[${'"a" '.repeat(5000)}]}}){total_count}}`, '4000 tokens'],
    ['cost', fanOut, 'costs more than 100000'],
    ['page size', '{products(search:"",pageSize:301){total_count}}', 'from 1 to 300'],
    ['size', `{__typename} #${'x'.repeat(140_000)}`, 'at most 131072 bytes'],
    ['syntax', '{products', 'Syntax Error'],
    ['an unknown field', '{product{sku}}', 'Did you mean "products"'],
  ])('refuses a query for %s', async (_reason, query, message) => {
    expect((await send(query)).body.errors[0].message).toMatch(message);
  });

  it('answers queries by GET, but not mutations, and refuses what is not JSON', async () => {
    const get = (query) => http().get('/graphql').query({ query, variables: '{"q":"mug"}' });
    expect((await get('query($q:String){products(search:$q){items{sku}}}')).body.data.products.items[0].sku).toBe(
      'MUG',
    );
    expect((await get('mutation{createEmptyCart}')).status).toBe(405);
    for (const body of ['', '{', '[]', '{"query":1}'])
      expect((await http().post('/graphql').type('json').send(body)).status).toBe(400);
  });
});

it.each([
  ['type Query {\n a: Strng }', 'Unknown type "Strng"'],
  ['type Query {\n a String }', 'Syntax Error'],
  ['type Query {\n a: Int @resolve(class: "A") }', 'Unknown directive "@resolve"'],
  ['# Money is an object.\nenum Money { EUR }', 'already another kind'],
])('refuses the schema %j with its place', async (text, message) => {
  const files = moduleFiles('Acme_Bad', { 'etc/schema.graphqls': `\uFEFF${text.replace('\n', '\r\n')}` }, [
    'Magento_GraphQl',
  ]);
  const shop = await openApp(createProject(files), { area: 'graphql' });
  const diagnostic = await refusal(() => shop.get('Magento\\GraphQl\\Model\\Schema\\SchemaSource').get(shop.context()));
  expect(diagnostic).toMatchObject({
    file: expect.stringContaining('Acme/Bad'),
    line: 2,
    message: expect.stringContaining(message),
  });
});
