import { amount, flag, integer, text } from 'Magento_CatalogImportExport/Model/Cell/codecs';
import type { FileKind } from 'Magento_CatalogImportExport/Model/FileKind';
import type ImportFile from 'Magento_CatalogImportExport/Model/ImportFile';
import type ImportRow from 'Magento_CatalogImportExport/Model/ImportRow';
import type ImportRun from 'Magento_CatalogImportExport/Model/ImportRun';
import { inject, type Queryable } from 'vitrine';
import UnitRepository, { problemOf } from '../UnitRepository';
import type { Unit } from '../units';

const REQUIRED = ['unit_id', 'name', 'reference_unit_label', 'rate'];
const HEADER = [...REQUIRED, 'reference_amount', 'position', 'is_active'];

function readUnit(row: ImportRow): Unit | undefined {
  const id = row.require('unit_id', integer);
  const name = row.require('name', text);
  const referenceLabel = row.require('reference_unit_label', text);
  const rate = row.require('rate', amount);
  const referenceAmount = row.read('reference_amount', amount) ?? '1';
  const position = row.read('position', integer) ?? 100;
  const isActive = row.flag('is_active') ?? true;
  if (row.hasErrors || id === undefined || !name || !referenceLabel || !rate) return undefined;
  return { id, name, referenceLabel, rate, referenceAmount, position, isActive };
}

/** Adds units, and replaces them by id. */
export default class UnitFile implements FileKind {
  readonly requiredColumns = REQUIRED;
  private readonly units = inject(UnitRepository);

  async import(file: ImportFile, { transaction }: ImportRun): Promise<string> {
    file.warnOfColumnsBesides(HEADER);
    let count = 0;
    for await (const row of file.rows()) {
      const unit = readUnit(row);
      const problem = unit && problemOf(unit);
      if (problem) row.error('rate', problem);
      if (!unit || problem) continue;
      await this.units.save(transaction, unit);
      count++;
    }
    return `${count} base-price ${count === 1 ? 'unit' : 'units'}`;
  }

  async *export(db: Queryable): AsyncGenerator<string[]> {
    yield HEADER;
    for (const { id, name, referenceLabel, rate, referenceAmount, position, isActive } of (
      await this.units.load(db)
    ).values())
      yield [
        String(id),
        text.format(name),
        text.format(referenceLabel),
        rate,
        referenceAmount,
        String(position),
        flag.format(isActive),
      ];
  }
}
