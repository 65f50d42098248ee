import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { packagePath } from '../../src/project/package-path';
import { Project } from '../../src/project/project';
import { createProject, vitrine } from '../support/project.js';

/** Breaks out of text, either kind of quoted attribute, a script, a title and a comment, unless it is escaped. */
export const MARKUP = `'" x-leak </script></title>--><x-leak>&\\`;

const PRODUCT_TEXTS = /^(name|(short_)?description|meta_\w+|\w+_labels?)$/;
const PRODUCT_PAIRS = /(^|[,|])(name|title|option_title|origin|material|links_title|samples_title)=([^,|]+)/g;
// Not design/footer/absolute_footer, whose purpose is to hold markup.
const SETTINGS = [
  'general/store_information/name',
  ...['default_title', 'default_description', 'title_prefix', 'title_suffix', 'shortcut_icon'].map(
    (n) => `design/head/${n}`,
  ),
  ...['welcome', 'logo_alt', 'logo_src', 'logo_width', 'logo_height'].map((name) => `design/header/${name}`),
  ...['about', 'copyright'].map((name) => `design/footer/${name}`),
  ...['title', 'heading', 'text', 'link_label', 'link_path'].map((name) => `cms/home/${name}`),
  'cms/promise_1/title',
  'cms/promise_1/text',
  'design/search_engine_robots/default_robots',
  'web/cookie/cookie_restriction_lifetime',
  'customer/online_customers/section_data_lifetime',
  'baseprice/product/css_class',
  'tax/display/shipping_page',
];

const demoText = (name) => readFileSync(packagePath('demo', name), 'utf8');
const demoRows = (name) => parse(demoText(name), { columns: true });
const csvOf = (rows) => stringify(rows, { header: true, columns: [...new Set(rows.flatMap(Object.keys))] });
const mark = (text) => (text ? text + MARKUP : text);
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

function products() {
  const markCell = (cell, column) =>
    PRODUCT_TEXTS.test(column) ? mark(cell) : cell.replace(PRODUCT_PAIRS, (pair) => mark(pair));
  const rows = demoRows('catalog_product.csv').map((row) => mapValues(row, markCell));
  const base = { categories: 'Default Category/Gifts', product_websites: 'base,de', price: '5', name: mark('Odd') };
  const odd = { ...base, sku: mark('ODD'), url_key: 'odd', meta_title: MARKUP, meta_keywords: MARKUP };
  return [
    ...rows,
    { ...base, sku: mark('ODD-1'), url_key: 'odd-1', additional_attributes: `color=${mark('Odd')}` },
    {
      ...odd,
      product_type: 'configurable',
      base_image: `/${PICTURE}`,
      configurable_variations: `sku=${mark('ODD-1')},color=${mark('Odd')}`,
    },
  ];
}

const PICTURE = `a'" x-leak <x-leak>, 2x.svg`;

/** Every phrase of the bundled modules, as a language pack. */
function phrases() {
  const files = new Project(createProject()).modules.map(({ path }) => join(path, 'i18n/de_DE.csv'));
  const rows = files.filter(existsSync).flatMap((file) => parse(readFileSync(file), { relax_column_count: true }));
  return stringify(rows.map(([phrase]) => [phrase, mark(phrase)]));
}

function settings() {
  const { stores, system } = JSON.parse(demoText('config.json'));
  const marked = Object.fromEntries(SETTINGS.map((path) => [path, mark('Set')]));
  const de = { ...system.stores.de, ...marked, 'web/cookie/cookie_restriction': '1' };
  return {
    stores: mapValues(stores, (store) => ({ ...store, name: mark(store.name) })),
    system: { ...system, stores: { de } },
  };
}

/** The demo, with `MARKUP` in every text that a merchant or translator supplies to its store at /de/. */
export async function markedProject() {
  const inStore = (column) => (row) => (row.store_view_code ? { ...row, [column]: mark(row[column]) } : row);
  const categories = demoRows('catalog_category.csv').map(inStore('name')).map(inStore('description'));
  const rules = demoText('rules.json').replace(/(?<="name": "[^"]*|WELCOME10|DE VAT \d+%)(?=")/g, () =>
    JSON.stringify(MARKUP).slice(1, -1),
  );
  const root = createProject({
    'app/etc/config.json': JSON.stringify(settings()),
    'app/i18n/Acme/de/language.xml':
      '<language><code>de_DE</code><vendor>Acme</vendor><package>de</package></language>',
    'app/i18n/Acme/de/de_DE.csv': phrases(),
    [`pub/media/catalog/product/${PICTURE}`]: demoText('media/product/bowl.svg'),
    'attributes.csv': csvOf(demoRows('catalog_attribute.csv').map((row) => ({ ...row, label: mark(row.label) }))),
    'categories.csv': csvOf(categories),
    'products.csv': csvOf(products()),
    'rules.json': rules,
  });
  const csvFiles = ['attributes', 'categories', 'products'].map((name) => join(root, `${name}.csv`));
  for (const args of [
    ['init'],
    ['catalog:import', ...csvFiles, '--images', packagePath('demo/media')],
    ['rules:import', join(root, 'rules.json')],
  ]) {
    const { ok, stderr } = await vitrine(root, args);
    if (!ok) throw new Error(stderr);
  }
  return root;
}
