import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { createProject, writeFiles } from '../support/project.js';
import { openApp } from '../support/shop.js';

export const STORES = { default: { name: 'English', website: 'base' }, de: { name: 'Deutsch', website: 'de' } };
export const CLEAR = '__EMPTY__VALUE__';

/** A CSV file with every column that any of the rows has. */
export const csv = (...rows) => stringify(rows, { header: true, columns: [...new Set(rows.flatMap(Object.keys))] });

export const simple = (sku, cells = {}) => ({ sku, name: sku, price: '10', ...cells });
export const child = (sku, cells = {}) => simple(sku, { visibility: 'Not Visible Individually', ...cells });

/** An empty shop with two stores, and short ways to import into it and read from it. */
export async function openCatalog(files = {}) {
  const root = createProject({ 'app/etc/config.json': JSON.stringify({ stores: STORES }), ...files });
  const shop = await openApp(root);
  const model = (name) => shop.get(`Magento\\Catalog\\Model\\${name}`);
  const transfer = (name) => shop.get(`Magento\\CatalogImportExport\\Model\\${name}`);
  const warnings = [];

  async function load(contents, options = {}) {
    const named = [contents].flat().map((content, index) => [`file${index + 1}.csv`, content]);
    writeFiles(root, Object.fromEntries(named));
    const listener = { progress() {}, report: (warning) => warnings.push(warning.message) };
    const paths = named.map(([name]) => join(root, name));
    const results = await transfer('Importer').import(paths, options, listener);
    await shop.app.refresh();
    return results.map(({ summary }) => summary);
  }

  async function refused(contents, options) {
    const outcome = await load(contents, options).catch((error) => error.diagnostics ?? Promise.reject(error));
    if (typeof outcome[0] === 'string') throw new Error('Expected a refusal, but the import succeeded.');
    return outcome.filter(({ code }) => code !== 'import/refused');
  }

  async function exported(entity = 'catalog_product') {
    let text = '';
    for await (const line of transfer('Exporter').export(entity)) text += line;
    return text;
  }

  return {
    ...shop,
    root,
    model,
    warnings,
    load,
    refused,
    exported,
    rows: async (entity) => parse(await exported(entity), { columns: true }),
    product: (sku, store) => model('ProductRepository').getBySku(shop.context(store), sku),
    tree: (store) => model('CategoryRepository').getTree(shop.context(store)),
    async listed(query = {}, store = undefined) {
      return (await model('ProductListing').find(shop.context(store), query)).products.map(({ sku }) => sku);
    },
  };
}
