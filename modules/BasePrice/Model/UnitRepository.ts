import CatalogReader from 'Magento_Catalog/Model/CatalogReader';
import { decimal } from 'Magento_Directory/Model/decimal';
import { Cache, type Context, fail, inject, type Queryable } from 'vitrine';
import { STANDARD_UNITS, standardUnitNamed, type Unit, type Units } from './units';

declare module 'vitrine' {
  interface Tables {
    baseprice_unit: { unit_id: number; data: string };
  }
}

const TAG = 'baseprice_unit';
/** Stands in a deleted unit's row, so that a standard one stays away and no id is used twice. */
const DELETED = 'null';

/** Why a unit would give wrong prices. */
export function problemOf({ name, referenceLabel, rate, referenceAmount }: Unit): string | undefined {
  if (decimal(rate).lte(0) || decimal(referenceAmount).lte(0))
    return 'The rate and the reference amount must be above zero.';
  const [from, to] = [standardUnitNamed(name), standardUnitNamed(referenceLabel)];
  if (!from || !to) return undefined;
  if (from.referenceLabel !== to.referenceLabel) return `There is no conversion from ${name} to ${referenceLabel}.`;
  const expected = decimal(from.rate).div(to.rate);
  return expected.eq(rate)
    ? undefined
    : `The rate from ${name} to ${referenceLabel} is ${expected.toFixed()}, not ${rate}.`;
}

/** The nine standard units, and stored ones that add to them or replace them by id. */
export default class UnitRepository {
  private readonly reader = inject(CatalogReader);
  private readonly cache = inject(Cache);

  getAll(context: Context): Promise<Units> {
    return this.reader.remember(context, TAG, (own) => {
      own.dependencies.tag(TAG);
      return this.load(this.reader.db(own));
    });
  }

  /** Past the cache, in order of position. */
  async load(db: Queryable): Promise<Units> {
    const rows = await db.selectFrom('baseprice_unit').selectAll().execute();
    const stored = rows
      .filter((row) => row.data !== DELETED)
      .map((row): Unit => ({ ...JSON.parse(row.data), id: row.unit_id }));
    const units = [...STANDARD_UNITS.filter(({ id }) => !rows.some((row) => row.unit_id === id)), ...stored];
    return new Map(units.sort((a, b) => a.position - b.position || a.id - b.id).map((unit) => [unit.id, unit]));
  }

  async save(transaction: Queryable, unit: Unit): Promise<void> {
    const problem = problemOf(unit);
    if (problem) fail('baseprice/bad-unit', problem);
    await this.write(transaction, unit.id, JSON.stringify(unit));
  }

  delete(transaction: Queryable, id: number): Promise<void> {
    return this.write(transaction, id, DELETED);
  }

  async nextId(transaction: Queryable): Promise<number> {
    const rows = await transaction.selectFrom('baseprice_unit').select('unit_id').execute();
    return Math.max(STANDARD_UNITS.length, ...rows.map((row) => row.unit_id)) + 1;
  }

  private async write(transaction: Queryable, id: number, data: string): Promise<void> {
    await transaction
      .insertInto('baseprice_unit')
      .values({ unit_id: id, data })
      .onConflict((conflict) => conflict.column('unit_id').doUpdateSet({ data }))
      .execute();
    await this.cache.invalidate([TAG], transaction);
  }
}
