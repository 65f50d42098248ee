import CatalogTransaction from 'Magento_Catalog/Model/CatalogTransaction';
import { CATEGORIES_TAG, PRODUCTS_TAG } from 'Magento_Catalog/Model/cache-tags';
import InvalidValueError from 'Magento_Catalog/Model/InvalidValueError';
import MediaFolder from 'Magento_Catalog/Model/MediaFolder';
import { Cache, CsvTable, Database, fail, inject, type Queryable } from 'vitrine';
import type { FileKind } from './FileKind';
import FileKindPool from './FileKindPool';
import ImageImport from './ImageImport';
import ImportFile from './ImportFile';
import ImportReport, { type Listener } from './ImportReport';
import ImportRun, { type ImportOptions } from './ImportRun';

export interface ImportResult {
  readonly file?: string;
  readonly summary: string;
}

interface Source {
  readonly table: CsvTable;
  readonly kind: FileKind;
}

/** Thrown to roll a dry run back. */
class DryRunEnd {
  constructor(readonly results: ImportResult[]) {}
}

/** Imports any number of files in one transaction. */
export default class Importer {
  private readonly db = inject(Database);
  private readonly cache = inject(Cache);
  private readonly catalog = inject(CatalogTransaction);
  private readonly media = inject(MediaFolder);
  private readonly pool = inject(FileKindPool);

  /** Warnings go to `listener`; errors are thrown together, as one DiagnosticError. */
  async import(files: readonly string[], options: ImportOptions, listener: Listener): Promise<ImportResult[]> {
    const sources: Source[] = [];
    for (const file of files) sources.push(await this.open(file));
    const order = [...this.pool.kinds.values()];
    sources.sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind));

    const report = new ImportReport(listener);
    try {
      return await this.db.transaction().execute(async (transaction) => {
        const results = await this.write(sources, options, report, transaction);
        if (options.isDryRun) throw new DryRunEnd(results);
        return results;
      });
    } catch (cause) {
      if (cause instanceof DryRunEnd) return cause.results;
      if (cause instanceof InvalidValueError) for (const problem of cause.problems) report.blame(problem);
      report.stopIfFailed(cause instanceof InvalidValueError ? undefined : cause);
      throw cause;
    } finally {
      report.finish();
    }
  }

  private async open(file: string): Promise<Source> {
    const table = await CsvTable.open(file, (columns) => this.pool.match(columns) !== undefined);
    const kind = table && this.pool.match(table.header.columns);
    if (table && kind) return { table, kind };
    const needs = [...this.pool.kinds].map(([name, known]) => `${name} (${known.requiredColumns.join(', ')})`);
    const remedy = `A header needs the columns of one of these kinds: ${needs.join('; ')}.`;
    return fail('import/unknown-kind', 'The file has no header that Vitrine knows.', { file, line: 1 }, remedy);
  }

  private async write(
    sources: readonly Source[],
    options: ImportOptions,
    report: ImportReport,
    transaction: Queryable,
  ) {
    const results: ImportResult[] = [];
    const images = new ImageImport(this.media.path, options.imageFolder, report);
    await this.catalog.run(async (change) => {
      const run = new ImportRun(change, report, images);
      for (const { table, kind } of sources)
        results.push({ file: table.file, summary: await kind.import(new ImportFile(table, options, report), run) });
      report.stopIfFailed();
      for (const check of run.finalChecks) await check();
      report.stopIfFailed();
      change.onIndexProgress = (fraction) => report.listener.progress('Indexing', fraction);
    }, transaction);

    images.reportMissing();
    if (!images.count) return results;
    if (!options.isDryRun) await images.copy();
    await this.cache.invalidate([PRODUCTS_TAG, CATEGORIES_TAG], transaction);
    return [...results, { summary: `Images ${options.isDryRun ? 'to copy' : 'copied'}: ${images.count}` }];
  }
}
