import type { GridProvider, Row, RowPage } from 'Vitrine_ServiceContract/Model/admin';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { search } from 'Vitrine_ServiceContract/Model/search';
import type { SearchCriteria } from 'Vitrine_ServiceContract/Model/search-criteria';
import { inject, type Request } from 'vitrine';
import Courier from '../Courier';
import EventLog, { LOG_FIELDS } from '../EventLog';
import Subscriptions from '../Subscriptions';

const UUID = /^[\da-f-]{36}$/;

/** The grid lists attempts. Each leads to its delivery, which is also what is replayed. */
export default class Deliveries implements GridProvider {
  private readonly log = inject(EventLog);
  private readonly courier = inject(Courier);
  private readonly subscriptions = inject(Subscriptions);

  /** A query that cannot be read finds nothing, so that no action runs on more than was meant. */
  async getList(request: Request, criteria: SearchCriteria): Promise<RowPage> {
    try {
      return await search(this.log.matching(request.query.get('query') ?? ''), criteria, LOG_FIELDS);
    } catch (thrown) {
      if (!(thrown instanceof ServiceError && thrown.field === 'query')) throw thrown;
      request.registry.set('async_events_query_error', request.translate(thrown.phrase, thrown.parameters));
      return { items: [], total_count: 0 };
    }
  }

  async load(request: Request, uuid: string): Promise<Row | undefined> {
    const found = UUID.test(uuid) && (await this.log.findDelivery(uuid));
    if (!found) return undefined;
    const isShown = request.isAllowed?.('Vitrine_AsyncEvents::subscriptions');
    const recipient_url = isShown ? (await this.subscriptions.get(found.subscription_id)).recipient_url : undefined;
    return { ...found, recipient_url, payload: JSON.stringify(JSON.parse(found.payload), null, 2) };
  }

  /** One that is refused does not hold up the others. */
  async replay(request: Request, uuids: readonly string[]): Promise<number> {
    const refusals = new Map<string, ServiceError>();
    let count = 0;
    for (const uuid of uuids.filter((one) => UUID.test(one))) {
      try {
        await this.courier.replay(uuid);
        count++;
      } catch (thrown) {
        if (!(thrown instanceof ServiceError)) throw thrown;
        refusals.set(thrown.phrase, thrown);
      }
    }
    if (!count && refusals.size) throw new AggregateError(refusals.values());
    for (const { phrase, parameters } of refusals.values())
      request.messages.add('error', request.translate(phrase, parameters));
    return count;
  }
}
