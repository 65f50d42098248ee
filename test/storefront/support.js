import { stringify } from 'csv-stringify/sync';
import { textsOf } from '../cart/shopper.js';
import { createProject, vitrine } from '../support/project.js';
import { serveShop } from '../support/shop.js';

const DEFAULTS = {
  store_view_code: '',
  attribute_set_code: 'Default',
  product_type: 'simple',
  product_websites: 'base',
  product_online: '1',
  visibility: 'Catalog, Search',
  price: '10',
  qty: '50',
  is_in_stock: '1',
};

async function must(root, ...args) {
  const { ok, stderr } = await vitrine(root, args);
  if (!ok) throw new Error(stderr);
}

function productCsv(products) {
  const rows = products.map((row) => (row.store_view_code ? row : { ...DEFAULTS, url_key: row.sku, ...row }));
  return stringify(rows, { header: true, columns: [...new Set(rows.flatMap(Object.keys))] });
}

/** A project with these rows of Magento's product CSV imported. A product's URL key is its SKU unless given. */
export async function projectWith(products, files = {}) {
  const root = createProject({ ...files, ...(products.length ? { 'products.csv': productCsv(products) } : {}) });
  await must(root, 'init');
  const csvFiles = [
    ...(files['categories.csv'] ? ['categories.csv'] : []),
    ...(products.length ? ['products.csv'] : []),
  ];
  if (csvFiles.length) await must(root, 'catalog:import', ...csvFiles.map((name) => `${root}/${name}`));
  return root;
}

export async function shopWith(products, files, options) {
  const shop = await serveShop(await projectWith(products, files), options);
  return { ...shop, get: shop.visitor().get };
}

export async function demoProject() {
  const root = createProject();
  await must(root, 'init', '--demo');
  return root;
}

export { textsOf };

export const attributesOf = ($, selector, name) =>
  $(selector)
    .toArray()
    .map((element) => $(element).attr(name));

export const cardNames = ({ $ }, within = '.products') => textsOf($, `${within} .product-item-link`);
