import { stringify } from 'csv-stringify/sync';
import { Database, didYouMean, fail, guardCell, inject } from 'vitrine';
import FileKindPool from './FileKindPool';

// A spreadsheet that splits at semicolons or tabs would otherwise find a formula in the middle of a cell.
const OPTIONS = { quoted_match: /[;\t]/ };

export default class Exporter {
  private readonly db = inject(Database);
  private readonly pool = inject(FileKindPool);
  readonly entities = [...this.pool.kinds].flatMap(([name, kind]) => (kind.export ? name : []));

  /** The lines of the CSV file. */
  async *export(entity: string): AsyncGenerator<string> {
    const rows = this.pool.kinds.get(entity)?.export?.(this.db);
    if (!rows) {
      const remedy = didYouMean(entity, this.entities) ?? `Use ${this.entities.join(', ')}.`;
      fail('export/unknown-entity', `There is no entity "${entity}" to export.`, undefined, remedy);
    }
    for await (const cells of rows) yield stringify([cells.map(guardCell)], OPTIONS);
  }
}
