import Countries from 'Magento_Directory/Model/Countries';
import { parseDecimal } from 'Magento_Directory/Model/decimal';
import type { Parcel } from 'Magento_Shipping/Model/parcel';
import { iso31661Alpha3ToAlpha2 } from 'iso-3166/1-a3-to-1-a2.js';
import { CsvTable, fail, inject } from 'vitrine';
import { ANY, type TableRate } from './RateTable';

const MAX_ROWS = 200_000;
const HEADER = 'Country,Region/State,Zip/Postal Code,Weight (and above),Shipping Price';
const MEASURES: readonly (readonly [RegExp, keyof Parcel])[] = [
  [/weight/, 'weight'],
  [/subtotal/, 'value'],
  [/items/, 'qty'],
];

const COLUMNS = [/country/, /region|state/, /zip|post/, /weight|subtotal|items/, /price/];
// Not 1,204, which may as well be a thousand.
const DECIMAL_COMMA = /^(0,\d+|\d+,(\d{1,2}|\d{4,}))$/;

/** Where each of `COLUMNS` stands; -1 for one that is missing. */
const placesOf = (columns: readonly string[]): number[] =>
  COLUMNS.map((pattern) => columns.findIndex((name) => pattern.test(name)));

const measureOf = (columns: readonly string[]) =>
  MEASURES.find(([pattern]) => columns.some((name) => pattern.test(name)))?.[1];

const isHeader = (columns: readonly string[]): boolean =>
  new Set(placesOf(columns).filter((place) => place >= 0)).size === COLUMNS.length;

/** Reads a table-rate CSV file with Magento's five columns. The first mistake refuses the whole file. */
export default class RateFile {
  private readonly countries = inject(Countries);

  async read(file: string): Promise<TableRate[]> {
    const table = await CsvTable.open(file, isHeader);
    const measure = table && measureOf(table.header.columns);
    if (!table || !measure) {
      const remedy = `Start it with "${HEADER}". The fourth column may also be "Order Subtotal (and above)" or "# of Items (and above)".`;
      fail('tablerate/no-header', 'This is not a table of shipping rates.', { file }, remedy);
    }
    const places = placesOf(table.header.columns);
    const rates = new Map<string, TableRate>();
    for await (const { line, cells, fault } of table.rows()) {
      const refuse = (message: string): never => fail('tablerate/bad-row', message, { file, line });
      if (fault) refuse(fault);
      if (rates.size >= MAX_ROWS) refuse(`A table has at most ${MAX_ROWS} rates.`);
      const rate = {
        measure,
        ...this.rateOf(
          places.map((place) => cells[place] ?? ''),
          refuse,
        ),
      };
      const key = [rate.country, rate.region, rate.postcode, rate.threshold].join();
      if (rates.has(key)) refuse('An earlier row has the same place and threshold.');
      rates.set(key, rate);
    }
    if (!rates.size) fail('tablerate/empty', 'The file has no rates.', { file });
    return [...rates.values()];
  }

  private rateOf(cells: readonly string[], refuse: (message: string) => never): Omit<TableRate, 'measure'> {
    const [code = ANY, region = ANY, given = ANY] = cells.map((cell) => cell.toUpperCase() || ANY);
    const country = iso31661Alpha3ToAlpha2[code] ?? code;
    if (country !== ANY && !this.countries.exists(country))
      refuse(`"${country}" is not a country's code, such as US or USA, or *.`);
    const regionCode = region === ANY ? ANY : this.countries.findRegion(country, region)?.code;
    const postcode = given.replaceAll(' ', '');
    if (!/^[A-Z\d-]{0,12}\*?$/.test(postcode)) refuse(`"${given}" is not a postcode, or the start of one before a *.`);
    const amount = (text = ''): string => {
      const plain = DECIMAL_COMMA.test(text) ? text.replace(',', '.') : text;
      const value = text.length <= 20 ? parseDecimal(plain) : undefined;
      return value?.gte(0) ? value.toFixed() : refuse(`"${text}" is not an amount such as 4.90.`);
    };
    return {
      country,
      region: regionCode ?? refuse(`"${region}" is not a region of ${country}.`),
      postcode,
      threshold: amount(cells[3]),
      price: amount(cells[4]),
    };
  }
}
