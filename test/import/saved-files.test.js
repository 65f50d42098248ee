import { stringify } from 'csv-stringify/sync';
import iconv from 'iconv-lite';
import { beforeAll, describe, expect, it } from 'vitest';
import { csv, openCatalog, simple } from '../catalog/support.js';

const HEADER = ['sku', 'name', 'description', 'price', 'weight', 'special_price_to_date', 'is_in_stock', 'meta_title'];
const ROWS = [
  ['007', 'Café “Crème”, 12"', '<p>One;</p>\n<p>two €</p>', '1234.5', '0.275', '2036-12-31', '1', 'Tasse'],
  ['B', 'Größe', '', '9.9', '1.25', '2026-02-01', '0', ''],
];
const table = (rows = ROWS, options = {}, header = HEADER) => stringify([header, ...rows], options);
const withCells = (column, ...cells) => ROWS.map((row, index) => row.with(HEADER.indexOf(column), cells[index]));
const CLEAN = table();

describe('a file gives the same result', () => {
  let expected;
  beforeAll(async () => {
    const shop = await openCatalog();
    await shop.load(CLEAN);
    expect(await shop.product('007')).toMatchObject({
      name: 'Café “Crème”, 12"',
      price: '1234.5',
      specialTo: '2036-12-31',
    });
    expected = await shop.exported();
  });

  it.each([
    ['with a byte-order mark before sku', `\uFEFF${CLEAN}`],
    ['in UTF-16 with tabs', iconv.encode(table(ROWS, { delimiter: '\t' }), 'utf-16le', { addBOM: true })],
    ['in UTF-16BE without a mark', iconv.encode(CLEAN, 'utf-16be')],
    ['in Windows-1252', iconv.encode(CLEAN, 'windows-1252')],
    ['with decomposed accents', CLEAN.normalize('NFD')],
    ['with CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['with CR', CLEAN.replaceAll('\n', '\r')],
    ['with a sep= line', `sep=;\n${table(ROWS, { delimiter: ';' })}`],
    ['with semicolons and decimal commas', table(withCells('price', '1.234,50', '9,90'), { delimiter: ';' })],
    ['with grouped digits and a currency', table(withCells('price', '$1,234.50', '9.90 €'))],
    ['with exponents', table(withCells('price', '1.2345E+03', '9.9e0'))],
    [
      'with headings in another case',
      table(
        ROWS,
        {},
        HEADER.map((name) => ` ${name.toUpperCase().replaceAll('_', ' ')}`),
      ),
    ],
    ['with a title and empty rows', `Our "products, spring\n\n${CLEAN.replace('\nB,', '\n\n,,,,,,,\nB,')}\n\n`],
    ['without the empty cells that end rows', CLEAN.replace(/,+$/gm, '')],
    ["with Magento's two-digit years", table(withCells('special_price_to_date', '12/31/36', '2/1/26'))],
    ['with days first', table(withCells('special_price_to_date', '31/12/2036', '01/02/2026'))],
    ['with German dates and midnights', table(withCells('special_price_to_date', '31.12.2036', '01.02.26 00:00'))],
    ['with TRUE and FALSE', table(withCells('is_in_stock', 'TRUE', 'FALSE'))],
    ['with 1.0 and 0.0', table(withCells('is_in_stock', '1.0', '0.0'))],
    ['with a SKU kept as ="007"', table(withCells('sku', '="007"', 'B'))],
  ])('%s', async (_, content) => {
    const shop = await openCatalog();
    await shop.load(content);
    expect(await shop.exported()).toBe(expected);
    expect(shop.warnings).toEqual([]);
  });
});

describe('a large file', () => {
  const rows = Array.from({ length: 150 }, (_, n) => simple(`P${n}`, { meta_description: 'ü€\n'.repeat(300).trim() }));

  it('keeps characters and line ends that straddle its pieces', async () => {
    const shop = await openCatalog();
    await shop.load(csv(...rows).replaceAll('\n', '\r\n'));
    expect(new Set((await shop.rows()).map((row) => row.meta_description))).toEqual(
      new Set([rows[0].meta_description]),
    );
  });

  it('is found to be Windows-1252 by its last row', async () => {
    const shop = await openCatalog();
    await shop.load(
      iconv.encode(
        csv(simple('A', { description: 'a '.repeat(70_000) }), simple('Z', { name: 'Größe' })),
        'windows-1252',
      ),
    );
    expect((await shop.product('Z')).name).toBe('Größe');
  });
});

describe('a file that cannot be read for certain is refused', () => {
  let shop;
  beforeAll(async () => {
    shop = await openCatalog();
  });

  it.each([
    ['sku;name;price\nA;A;1.234', 2, /"1.234" could have decimals or thousands/],
    ['sku,name,price\nA,A,"1,234"', 2, /"1,234" could have decimals or thousands/],
    ['sku;name;price\nA;A;34.000.000', 2, /is not a number/],
    ['sku,name,price,new_to_date\nA,A,1,01/02/2026', 2, /day or the month first/],
    ['sku,name,price,new_to_date\nA,A,1,2026-02-30', 2, /not in the calendar/],
    ['sku,name,price,new_to_date\nA,A,1,2026-02-03T10:00:00Z', 2, /is not a date/],
    ['sku,name,price\nA,A,1,50', 2, /Cell 4 has no column heading/],
    ['sku,name,price,qty\nA,A,1,\nB,B,2', 3, /3 cells for 4 columns/],
    ['sku,name,price\nA,"two\nlines",1\nB,"open,2\nC,C,3', 4, /Row 3 opens a quote/],
    ['sku,name,price,qty\nA,A,125,1\nB,B,12', 3, /cut short/],
    ['sku,name,Name\nA,B,C', 1, /"name" twice/],
    ['artikel,preis\nA,1', 1, /no header/],
    ['', 1, /no header/],
    [
      Buffer.concat([Buffer.from('sku,name,price\nÄÖ,Ü,1\nB,'), Buffer.from([0xe9]), Buffer.from(',1')]),
      3,
      /another encoding/,
    ],
    [Buffer.from('PK\x03\x04....'), undefined, /Excel/],
  ])('case %#', async (content, line, message) => {
    const [first] = await shop.refused(content);
    expect(first.message).toMatch(message);
    expect(first.line).toBe(line);
  });

  it('unless an option settles it', async () => {
    await shop.load('sku;name;price;new_to_date\nA;A;1.234;01/02/2026', { decimalMark: ',', dateOrder: 'dmy' });
    expect(await shop.product('A')).toMatchObject({ price: '1234', newTo: '2026-02-01' });
  });

  it('as is a row past the limit', async () => {
    const [first] = await shop.refused(`sku,name\nA,${'x'.repeat(5 * 2 ** 20)}`);
    expect(first.message).toBe('Row 2 is longer than 4 MB.');
  });
});
