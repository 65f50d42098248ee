import {
  type FormProvider,
  type GridProvider,
  numericId,
  type Option,
  type OptionSource,
  type Row,
  type Submission,
} from 'Vitrine_ServiceContract/Model/admin';
import { Database, inject, type Request } from 'vitrine';
import UnitService from '../Api/UnitService';
import UnitRepository from '../UnitRepository';

export default class Units implements GridProvider, FormProvider, OptionSource {
  private readonly db = inject(Database);
  private readonly units = inject(UnitRepository);
  private readonly service = inject(UnitService);

  async getAll(): Promise<Row[]> {
    return [...(await this.units.load(this.db)).values()].map((unit) => ({ ...unit }));
  }

  async toOptionArray(request: Request): Promise<Option[]> {
    const active = [...(await this.units.getAll(request)).values()].filter(({ isActive }) => isActive);
    const options = active.map(({ id, name }) => ({ value: String(id), label: request.translate(name) }));
    return [{ value: '', label: '' }, ...options];
  }

  async load(_request: Request, id: string): Promise<Row | undefined> {
    return (await this.getAll()).find((unit) => unit.id === numericId(id));
  }

  async save(request: Request, { id, values }: Submission): Promise<number> {
    const unit = {
      name: values.name,
      reference_unit_label: values.referenceLabel,
      rate: values.rate,
      reference_amount: values.referenceAmount,
      position: Number(values.position),
      active: values.isActive === '1',
    };
    return (await this.service.save(request, { unit, unitId: id ? numericId(id) : undefined })).unit_id;
  }

  delete(_request: Request, ids: readonly string[]): Promise<number> {
    return this.db.transaction().execute(async (transaction) => {
      for (const id of ids) await this.service.deleteUnused(transaction, numericId(id));
      return ids.length;
    });
  }
}
