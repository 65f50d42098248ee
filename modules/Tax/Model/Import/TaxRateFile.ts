import { TransactionContext } from 'Magento_Catalog/Model/CatalogReader';
import { amount, type Codec, text } from 'Magento_CatalogImportExport/Model/Cell/codecs';
import type { FileKind } from 'Magento_CatalogImportExport/Model/FileKind';
import type ImportFile from 'Magento_CatalogImportExport/Model/ImportFile';
import type ImportRow from 'Magento_CatalogImportExport/Model/ImportRow';
import type ImportRun from 'Magento_CatalogImportExport/Model/ImportRun';
import { counted } from 'Magento_Rule/Model/RuleSection';
import RuleStorage from 'Magento_Rule/Model/RuleStorage';
import { EventManager, inject, type Queryable, StoreManager } from 'vitrine';
import Calculation from '../Calculation';
import type { TaxRate } from '../tax-data';
import { problemOf } from './rate-problems';

const HEADER = ['Code', 'Country', 'State', 'Zip/Post Code', 'Rate', 'Zip/Post is Range', 'Range From', 'Range To'];
const COLUMNS = ['code', 'country', 'state', 'zip_post_code', 'rate', 'zip_post_is_range', 'range_from', 'range_to'];
const COLUMN_OF_FIELD: Partial<Record<keyof TaxRate, string>> = {
  region: 'state',
  postcode: 'zip_post_code',
  percent: 'rate',
};

const percentage: Codec<string> = {
  ...amount,
  parse: (cell, notation) => amount.parse(cell.replace(/\s*%$/, ''), notation),
};

/** Magento's tax-rate file. It adds rates and updates them by code; a column named after a store holds their titles. */
export default class TaxRateFile implements FileKind {
  readonly requiredColumns = ['code', 'country', 'rate'];
  private readonly stores = inject(StoreManager);
  private readonly events = inject(EventManager);
  private readonly storage = inject(RuleStorage);
  private readonly calculation = inject(Calculation);

  async import(file: ImportFile, { transaction }: ImportRun): Promise<string> {
    file.warnOfColumnsBesides([...COLUMNS, ...this.stores.all.map(({ code }) => code)]);
    const data = await this.calculation.load(new TransactionContext(this.stores.default, transaction));
    const rates = new Map(data.rates.map((rate) => [rate.code, rate]));
    const rowNumbers = new Map<string, number>();
    for await (const row of file.rows()) {
      const rate = this.read(row);
      if (!rate) continue;
      if (rowNumbers.has(rate.code)) row.error('code', `Row ${rowNumbers.get(rate.code)} has the same code.`);
      rowNumbers.set(rate.code, row.place.number);
      rates.set(rate.code, { ...rate, titles: { ...rates.get(rate.code)?.titles, ...rate.titles } });
    }
    await this.storage.write(transaction, 'tax', { ...data, rates: [...rates.values()] });
    await this.events.dispatch('catalog_price_terms_save_after', { transaction });
    return counted(rowNumbers.size, 'tax rate');
  }

  async *export(db: Queryable): AsyncGenerator<string[]> {
    const codes = this.stores.all.map(({ code }) => code);
    const { rates } = await this.calculation.load(new TransactionContext(this.stores.default, db));
    yield [...HEADER, ...codes];
    for (const { code, country, region, postcode, percent, isRange, titles } of rates) {
      const range = isRange ? ['1', ...postcode.split('-')] : ['', '', ''];
      yield [code, country, region, postcode, percent, ...range, ...codes.map((store) => titles?.[store] ?? '')].map(
        text.format,
      );
    }
  }

  private read(row: ImportRow): TaxRate | undefined {
    const code = row.require('code', text);
    const country = row.require('country', text)?.toUpperCase();
    const percent = row.require('rate', percentage);
    const isRange = row.flag('zip_post_is_range') || undefined;
    const postcode = isRange
      ? `${row.require('range_from', text)}-${row.require('range_to', text)}`
      : row.text('zip_post_code');
    if (row.hasErrors || !code || !country || !percent) return undefined;
    const titles = Object.fromEntries(
      this.stores.all.map((store) => [store.code, row.text(store.code)]).filter(([, title]) => title),
    );
    const rate = {
      code,
      country,
      region: row.text('state') ?? '*',
      postcode: postcode ?? '*',
      isRange,
      percent,
      titles,
    };
    const [field, need] = problemOf(rate) ?? [];
    if (field) row.error(COLUMN_OF_FIELD[field] ?? field, `It needs ${need}, not "${rate[field]}".`);
    return field ? undefined : rate;
  }
}
