import { setImmediate as yieldToRequests } from 'node:timers/promises';
import { Database, inject } from 'vitrine';
import Settings from '../Model/Settings';
import { timestampOf } from '../Model/tables';

const DAY_MS = 86_400_000;
const BATCH_SIZE = 100;

/** Deletes deliveries whose latest attempt is past the retention time. Their attempts and search fields go with them. */
export default class CleanLog {
  private readonly db = inject(Database);
  private readonly settings = inject(Settings);

  async execute(): Promise<void> {
    const days = this.settings.retentionDays;
    if (!days) return;
    const old = this.db
      .selectFrom('async_event_delivery')
      .select('delivery_id')
      .where('touched_at', '<', timestampOf(new Date(Date.now() - days * DAY_MS)))
      .limit(BATCH_SIZE);
    const deletion = this.db.deleteFrom('async_event_delivery').where('delivery_id', 'in', old);
    while ((await deletion.executeTakeFirst()).numDeletedRows) await yieldToRequests();
  }
}
