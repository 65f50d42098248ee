import {
  type FormProvider,
  type GridProvider,
  numericId,
  type Option,
  type Submission,
} from 'Vitrine_ServiceContract/Model/admin';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { inject, type Request } from 'vitrine';
import EventList from '../EventList';
import NotifierPool from '../NotifierPool';
import Subscriptions from '../Subscriptions';

const optionsOf = (names: readonly string[]): Option[] => names.toSorted().map((value) => ({ value, label: value }));

export default class Subscribers implements GridProvider, FormProvider {
  private readonly subscriptions = inject(Subscriptions);
  private readonly eventList = inject(EventList);
  private readonly pool = inject(NotifierPool);

  events(): Option[] {
    return optionsOf(this.eventList.names);
  }

  notifiers(): Option[] {
    return optionsOf(this.pool.names);
  }

  getAll() {
    return this.subscriptions.query.orderBy('subscription_id').execute();
  }

  load(_request: Request, id: string) {
    return this.subscriptions.query.where('subscription_id', '=', numericId(id)).executeTakeFirst();
  }

  async save(request: Request, { id, changes }: Submission): Promise<number> {
    const given = { ...changes, status: changes.status === undefined ? undefined : changes.status === '1' };
    if (id) return (await this.subscriptions.update(request, numericId(id), given)).subscription_id;
    if (!changes.verification_token) throw new ServiceError('input', 'Enter a value.', {}, 'verification_token');
    return (await this.subscriptions.create(request, given)).subscription_id;
  }

  async enable(request: Request, ids: readonly string[]): Promise<void> {
    for (const id of ids) await this.subscriptions.update(request, numericId(id), { status: true });
  }

  async disable(request: Request, ids: readonly string[]): Promise<void> {
    for (const id of ids) await this.subscriptions.update(request, numericId(id), { status: false });
  }

  async delete(_request: Request, ids: readonly string[]): Promise<void> {
    for (const id of ids) await this.subscriptions.delete(numericId(id));
  }
}
