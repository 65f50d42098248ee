import { noSuchEntity } from 'Vitrine_ServiceContract/Model/ServiceError';
import type { SearchFields } from 'Vitrine_ServiceContract/Model/search';
import { Database, inject } from 'vitrine';
import { conditionOf } from './Search/query-sql';
import { readQuery } from './Search/read-query';

export type Trace = Awaited<ReturnType<EventLog['trace']>>;

export const LOG_FIELDS: SearchFields = {
  log_id: 'number',
  uuid: 'text',
  subscription_id: 'number',
  event_name: 'text',
  attempt: 'number',
  success: 'number',
  created: 'text',
};

/** Reads the attempts that were made. */
export default class EventLog {
  private readonly db = inject(Database);

  /** One row for each attempt that a Lucene query finds. An empty query finds all. */
  matching(query = '') {
    const rows = this.db
      .selectFrom('async_event_log as log')
      .innerJoin('async_event_delivery as delivery', 'delivery.delivery_id', 'log.delivery_id')
      .select(['log_id', 'uuid', 'subscription_id', 'event_name', 'attempt', 'success', 'response_data', 'created']);
    return query.trim() ? rows.where(conditionOf(readQuery(query))) : rows;
  }

  findDelivery(uuid: string) {
    const rows = this.db
      .selectFrom('async_event_delivery')
      .select(['uuid', 'subscription_id', 'event_name', 'payload']);
    return rows.where('uuid', '=', uuid.toLowerCase()).executeTakeFirst();
  }

  /** From the first to the latest. */
  attemptsAt(uuid: string) {
    return this.matching().where('uuid', '=', uuid).orderBy('log_id').execute();
  }

  /** A delivery with its payload and its attempts. */
  async trace(uuid: string) {
    const delivery = await this.findDelivery(uuid);
    if (!delivery) throw noSuchEntity('uuid', uuid);
    return {
      ...delivery,
      payload: JSON.parse(delivery.payload) as unknown,
      attempts: await this.attemptsAt(delivery.uuid),
    };
  }
}
