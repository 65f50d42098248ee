import type { Message } from 'Magento_MessageQueue/Model/Message';
import Publisher from 'Magento_MessageQueue/Model/Publisher';
import ServiceError, { noSuchEntity } from 'Vitrine_ServiceContract/Model/ServiceError';
import { Database, DiagnosticError, Encryptor, inject, Logger, type Queryable } from 'vitrine';
import type { NotifierResult } from './Notifier';
import NotifierPool from './NotifierPool';
import Settings from './Settings';
import { storable, timestampOf } from './tables';

const RETRY_TOPIC = 'event.retry';
const LONGEST_DELAY_SECONDS = 60;
const MAX_RESPONSE_LENGTH = 4096;

export interface Attempt {
  readonly uuid: string;
  /** From 1. */
  readonly attempt: number;
}

type Delivery = NonNullable<Awaited<ReturnType<Courier['find']>>>;

function explain(thrown: unknown): string {
  const remedy = thrown instanceof DiagnosticError ? thrown.diagnostics[0]?.remedy : undefined;
  return [thrown instanceof Error ? thrown.message || thrown.name : String(thrown), remedy].join(' ').trim();
}

/** Attempts deliveries, logs each attempt, and queues the next. */
export default class Courier {
  private readonly db = inject(Database);
  private readonly encryptor = inject(Encryptor);
  private readonly logger = inject(Logger);
  private readonly notifiers = inject(NotifierPool);
  private readonly publisher = inject(Publisher);
  private readonly settings = inject(Settings);

  async attempt({ uuid, attempt }: Attempt, message: Message): Promise<void> {
    const delivery = await this.find(uuid);
    if (!delivery?.status || (await this.wasLogged(delivery, message))) return;
    const { success, responseData } = await this.notify(delivery);
    const retries = !success && attempt <= this.settings.maxRetries;
    await this.db.transaction().execute(async (transaction) => {
      // The subscription may have been deleted in the meantime.
      if (!(await this.touch(delivery, transaction))) return;
      await transaction
        .insertInto('async_event_log')
        .values({
          delivery_id: delivery.delivery_id,
          message_id: message.id,
          attempt,
          success: success ? 1 : 0,
          response_data: storable(String(responseData ?? ''), MAX_RESPONSE_LENGTH),
          created: timestampOf(new Date()),
        })
        .execute();
      if (!retries) return;
      const options = { transaction, delaySeconds: this.retrySeconds(attempt) };
      await this.publisher.publish(RETRY_TOPIC, { uuid, attempt: attempt + 1 }, options);
    });
    if (!success && !retries) this.logger.warn(`The async event ${uuid} was given up after attempt ${attempt}.`);
  }

  retrySeconds(failures: number): number {
    return Math.min(LONGEST_DELAY_SECONDS, failures ** 2);
  }

  /** Starts a new chain of attempts with the stored payload, whatever became of the earlier ones. */
  async replay(uuid: string): Promise<void> {
    const delivery = await this.find(uuid);
    if (!delivery) throw noSuchEntity('uuid', uuid);
    if (!delivery.status) throw new ServiceError('input', 'The subscription is disabled. Enable it first.');
    await this.db.transaction().execute(async (transaction) => {
      await this.touch(delivery, transaction);
      await this.publisher.publish(RETRY_TOPIC, { uuid, attempt: 1 }, { transaction });
    });
  }

  private find(uuid: string) {
    return this.db
      .selectFrom('async_event_delivery as delivery')
      .innerJoin('async_event_subscriber as subscriber', 'subscriber.subscription_id', 'delivery.subscription_id')
      .selectAll('delivery')
      .select(['recipient_url', 'verification_token', 'metadata', 'status'])
      .where('uuid', '=', uuid)
      .executeTakeFirst();
  }

  private async wasLogged({ delivery_id }: Delivery, { id }: Message): Promise<boolean> {
    const attempts = this.db.selectFrom('async_event_log').select('log_id').where('delivery_id', '=', delivery_id);
    return Boolean(await attempts.where('message_id', '=', id).executeTakeFirst());
  }

  private async notify(delivery: Delivery): Promise<NotifierResult> {
    const {
      subscription_id: subscriptionId,
      recipient_url: url,
      uuid,
      event_name: eventName,
      payload: body,
    } = delivery;
    try {
      const recipient = { subscriptionId, url, verificationToken: this.encryptor.decrypt(delivery.verification_token) };
      return await this.notifiers.get(delivery.metadata).notify(recipient, { uuid, eventName, body });
    } catch (thrown) {
      return { success: false, responseData: explain(thrown) };
    }
  }

  private async touch({ uuid }: Delivery, transaction: Queryable): Promise<boolean> {
    const update = transaction.updateTable('async_event_delivery').set({ touched_at: timestampOf(new Date()) });
    return Boolean(await update.where('uuid', '=', uuid).returning('uuid').executeTakeFirst());
  }
}
