import type { Message } from 'Magento_MessageQueue/Model/Message';
import { randomUUID } from 'node:crypto';
import { Database, inject, insertRows } from 'vitrine';
import Courier from './Courier';
import EventList from './EventList';
import Payloads from './Payloads';
import { fieldsOf } from './Search/payload-fields';
import Settings from './Settings';
import { timestampOf } from './tables';

/** Turns a published event into a delivery for each subscription, and makes the first attempts. */
export default class Trigger {
  private readonly db = inject(Database);
  private readonly events = inject(EventList);
  private readonly payloads = inject(Payloads);
  private readonly settings = inject(Settings);
  private readonly courier = inject(Courier);

  async execute([name = '', args = '{}']: readonly string[], message: Message): Promise<void> {
    const event = this.events.get(name);
    const subscribed = this.db
      .selectFrom('async_event_subscriber as subscriber')
      .leftJoin('async_event_delivery as delivery', (join) =>
        join
          .onRef('delivery.subscription_id', '=', 'subscriber.subscription_id')
          .on('delivery.message_id', '=', message.id),
      )
      .select(['subscriber.subscription_id', 'delivery.uuid'])
      .where('subscriber.event_name', '=', name)
      .where('subscriber.status', '=', 1);
    // After a crash the message comes again, and some of its deliveries exist.
    const unserved = (await subscribed.execute()).filter(({ uuid }) => !uuid).map((row) => row.subscription_id);
    if (unserved.length) await this.store(name, await this.payloads.build(event, args), unserved, message);
    const uuids = (await subscribed.execute()).flatMap(({ uuid }) => uuid ?? []);
    const attempts = uuids.map((uuid) => this.courier.attempt({ uuid, attempt: 1 }, message));
    // None may still be running when a failure hands the message back.
    await Promise.allSettled(attempts);
    await Promise.all(attempts);
  }

  private store(event_name: string, payload: string, subscriptionIds: number[], { id }: Message): Promise<void> {
    const fields = this.settings.indexesPayloads ? fieldsOf(payload) : [];
    const shared = { event_name, payload, message_id: id, touched_at: timestampOf(new Date()) };
    return this.db.transaction().execute(async (transaction) => {
      for (const subscription_id of subscriptionIds) {
        const { delivery_id } = await transaction
          .insertInto('async_event_delivery')
          .values({ ...shared, subscription_id, uuid: randomUUID() })
          .returning('delivery_id')
          .executeTakeFirstOrThrow();
        const rows = fields.map((field) => ({ ...field, delivery_id }));
        await insertRows(transaction, 'async_event_field', rows);
      }
    });
  }
}
