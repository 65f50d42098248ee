import Big from 'big.js';
import { createProject, writeFiles } from '../support/project.js';
import { openApp } from '../support/shop.js';

export const ADDRESS = {
  firstname: 'Ada',
  lastname: 'Lovelace',
  street: ['12 Elm Street'],
  city: 'Boston',
  country: 'US',
  region: 'MA',
  regionName: 'Massachusetts',
  postcode: '02134',
};

/** Orders without HTTP: a project with these products and rules, whose carts `place` turns into orders. */
export async function openOrderDesk(products, { rules = {}, environment = {}, files = {} } = {}) {
  const root = createProject(files);
  const { app, get, context } = await openApp(root, { environment });
  const model = (module, name) => get(`Magento\\${module}\\Model\\${name}`);
  const complete = products.map((product) => ({ type: 'simple', name: product.sku, urlKey: product.sku, ...product }));
  await model('Catalog', 'CatalogTransaction').run((change) =>
    model('Catalog', 'ProductWriter').save(change, structuredClone(complete)),
  );
  writeFiles(root, { 'rules.json': JSON.stringify(rules) });
  await model('Rule', 'RuleFile').import(`${root}/rules.json`, () => {});
  const { draftOf } = app.classes.code.load(
    app.classes.code.find(`${app.project.allModules.get('Magento_Sales').path}/Model/order-draft`),
  );

  const productOf = async (sku) => {
    await app.refresh();
    return model('Catalog', 'ProductRepository').getBySku(context(), sku);
  };
  /** `lines` are quantities by SKU. A line's choices come from `choose(product)`. */
  const price = async (lines, { choose, ...extras } = {}) => {
    const contents = { lines: [], lastLineId: 0, email: 'ada@example.com', destination: ADDRESS, ...extras };
    for (const [sku, qty] of Object.entries(lines)) {
      const product = await productOf(sku);
      await model('Quote', 'CartEditor').add(context(), contents, {
        product,
        qty: new Big(qty),
        choices: choose?.(product),
      });
    }
    return model('Quote', 'QuoteBuilder').build(context(), contents);
  };
  const draft = async (lines, extras) => {
    const quote = await price(lines, { shipping: { method: 'post_parcel', title: 'Parcel', amount: '5' }, ...extras });
    return draftOf(quote, model('Quote', 'TotalsCollector').shownRows(quote), {
      email: quote.contents.email,
      billingAddress: ADDRESS,
      shippingAddress: quote.isVirtual ? undefined : ADDRESS,
      payment: { method: 'checkmo', title: 'Check' },
    });
  };
  const submit = (order) => model('Sales', 'OrderPlacer').place(order);
  return {
    root,
    app,
    model,
    context,
    price,
    draft,
    submit,
    place: async (lines, extras) => submit(await draft(lines, extras)),
    orders: model('Sales', 'OrderRepository'),
    manage: model('Sales', 'OrderManagement'),
    stockOf: async (sku) => (await productOf(sku)).stock.availableQty,
  };
}
