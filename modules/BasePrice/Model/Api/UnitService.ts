import type { Input } from 'Vitrine_ServiceContract/Model/contract';
import { jsonText } from 'Vitrine_ServiceContract/Model/filter-sql';
import ServiceError, { missingField, noSuchEntity } from 'Vitrine_ServiceContract/Model/ServiceError';
import { search } from 'Vitrine_ServiceContract/Model/search';
import { Database, inject, type Queryable, type Request, sql } from 'vitrine';
import { operations, type UnitRepositoryInterface } from '../../Api/UnitRepositoryInterface';
import UnitRepository, { problemOf } from '../UnitRepository';
import type { Unit, Units } from '../units';

const present = ({ id, name, referenceLabel, rate, referenceAmount, position, isActive }: Unit) => ({
  unit_id: id,
  name,
  reference_unit_label: referenceLabel,
  rate: Number(rate),
  reference_amount: Number(referenceAmount),
  position,
  active: isActive,
});

export function unitWithId(units: Units, id: number): Unit {
  const unit = units.get(id);
  if (!unit) throw noSuchEntity('unitId', id);
  return unit;
}

export default class UnitService implements UnitRepositoryInterface {
  readonly operations = operations;
  private readonly db = inject(Database);
  private readonly units = inject(UnitRepository);

  async getList(_request: Request, { searchCriteria = {} }: Input<typeof operations.getList>) {
    const units = await this.units.load(this.db);
    // The standard units are in no table, so all are given to the database as JSON rows.
    const rows = [...units.values()].map((unit) => sql`(${JSON.stringify(present(unit))})`);
    const table = sql<{
      data: string;
    }>`(select column1 as data from (values ${sql.join([sql`(null)`, ...rows])}) as given)`;
    const field = (name: string, type: 'text' | 'number') => ({ type, column: jsonText(this.db, 'data', name) });
    const isActive = sql`case when ${jsonText(this.db, 'data', 'active')} in ('1', 'true') then 1 else 0 end`;
    const query = this.db.selectFrom(table.as('unit')).select('data').where('data', 'is not', null);
    const results = await search(query, searchCriteria, {
      unit_id: { type: 'number', column: sql`cast(${jsonText(this.db, 'data', 'unit_id')} as integer)` },
      name: field('name', 'text'),
      reference_unit_label: field('reference_unit_label', 'text'),
      rate: field('rate', 'number'),
      reference_amount: field('reference_amount', 'number'),
      position: field('position', 'number'),
      active: { type: 'number', column: isActive },
      is_active: { type: 'number', column: isActive },
    });
    return { ...results, items: results.items.map((row): ReturnType<typeof present> => JSON.parse(row.data)) };
  }

  async getById(request: Request, { unitId }: Input<typeof operations.getById>) {
    return present(unitWithId(await this.units.getAll(request), unitId));
  }

  save(_request: Request, { unit: given, unitId = given.unit_id }: Input<typeof operations.save>) {
    return this.db.transaction().execute(async (transaction) => {
      const former = unitId === undefined ? undefined : unitWithId(await this.units.load(transaction), unitId);
      const demand = (field: string): never => {
        throw missingField(`unit.${field}`);
      };
      const unit: Unit = {
        id: former?.id ?? (await this.units.nextId(transaction)),
        name: given.name ?? former?.name ?? demand('name'),
        referenceLabel: given.reference_unit_label ?? former?.referenceLabel ?? demand('reference_unit_label'),
        rate: given.rate ?? former?.rate ?? demand('rate'),
        referenceAmount: given.reference_amount ?? former?.referenceAmount ?? '1',
        position: given.position ?? former?.position ?? 100,
        isActive: given.active ?? former?.isActive ?? true,
      };
      const problem = problemOf(unit);
      if (problem) throw new ServiceError('input', problem, {}, 'rate');
      await this.units.save(transaction, unit);
      return present(unit);
    });
  }

  async deleteById(_request: Request, { unitId }: Input<typeof operations.deleteById>) {
    await this.db.transaction().execute((transaction) => this.deleteUnused(transaction, unitId));
    return true;
  }

  async deleteUnused(transaction: Queryable, unitId: number): Promise<void> {
    unitWithId(await this.units.load(transaction), unitId);
    const sku = await this.userOf(transaction, unitId);
    if (sku) throw new ServiceError('input', 'The product "%sku" uses this unit.', { sku });
    await this.units.delete(transaction, unitId);
  }

  private async userOf(db: Queryable, unitId: number): Promise<string | undefined> {
    const usesIt = (column: string) =>
      sql<boolean>`${jsonText(this.db, column, 'attributes', 'baseprice_unit_id')} = ${String(unitId)}`;
    const row = await db
      .selectFrom('catalog_product as product')
      .leftJoin('catalog_product_store as view', 'view.product_id', 'product.product_id')
      .select(jsonText(this.db, 'product.data', 'sku').as('sku'))
      .where((where) => where.or([usesIt('product.data'), usesIt('view.data')]))
      .limit(1)
      .executeTakeFirst();
    return row?.sku ?? undefined;
  }
}
