import { noSuchEntity } from 'Vitrine_ServiceContract/Model/ServiceError';
import { Database, inject } from 'vitrine';
import { conditionOf } from './Search/query-sql';
import { readQuery } from './Search/read-query';

export type Trace = Awaited<ReturnType<EventLog['trace']>>;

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

  /** A delivery with its payload, and its attempts from the first to the latest. */
  async trace(uuid: string) {
    const { payload, ...delivery } = await this.db
      .selectFrom('async_event_delivery')
      .select(['uuid', 'subscription_id', 'event_name', 'payload'])
      .where('uuid', '=', uuid.toLowerCase())
      .executeTakeFirstOrThrow(() => noSuchEntity('uuid', uuid));
    const attempts = await this.matching().where('uuid', '=', delivery.uuid).orderBy('log_id').execute();
    return { ...delivery, payload: JSON.parse(payload) as unknown, attempts };
  }
}
