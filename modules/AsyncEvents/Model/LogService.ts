import type { Input, Service } from 'Vitrine_ServiceContract/Model/contract';
import { text, textUpTo } from 'Vitrine_ServiceContract/Model/fields';
import { search } from 'Vitrine_ServiceContract/Model/search';
import { searchCriteria, searchResults } from 'Vitrine_ServiceContract/Model/search-criteria';
import { inject, type Request } from 'vitrine';
import { z } from 'zod';
import Courier from './Courier';
import EventLog, { LOG_FIELDS, type Trace } from './EventLog';
import { MAX_QUERY_LENGTH } from './Search/read-query';

const delivery = z.object({ uuid: z.string(), subscription_id: z.int(), event_name: z.string() });
const attempt = delivery.extend({
  log_id: z.int(),
  attempt: z.int(),
  success: z.boolean(),
  response_data: z.string(),
  created: z.string(),
});
const byUuid = z.object({ uuid: text });

const operations = {
  getList: {
    summary: 'Find delivery attempts by a Lucene query, the latest first',
    input: z.object({ query: textUpTo(MAX_QUERY_LENGTH).optional(), searchCriteria: searchCriteria.optional() }),
    output: searchResults(attempt),
  },
  trace: {
    summary: 'Get a delivery with its payload and attempts',
    input: byUuid,
    output: delivery.extend({ payload: z.unknown(), attempts: z.array(attempt) }),
  },
  replay: { summary: 'Deliver an event again', input: byUuid, output: z.boolean() },
};

const present = (row: Trace['attempts'][number]) => ({ ...row, success: Boolean(row.success) });

export default class LogService implements Service<typeof operations> {
  readonly operations = operations;
  private readonly log = inject(EventLog);
  private readonly courier = inject(Courier);

  async getList(_request: Request, { query, searchCriteria }: Input<typeof operations.getList>) {
    const found = await search(
      this.log.matching(query),
      { sort_orders: [{ field: 'log_id', direction: 'DESC' }], ...searchCriteria },
      LOG_FIELDS,
    );
    return { ...found, items: found.items.map(present) };
  }

  async trace(_request: Request, { uuid }: Input<typeof operations.trace>) {
    const trace = await this.log.trace(uuid);
    return { ...trace, attempts: trace.attempts.map(present) };
  }

  async replay(_request: Request, { uuid }: Input<typeof operations.replay>) {
    await this.courier.replay(uuid.toLowerCase());
    return true;
  }
}
