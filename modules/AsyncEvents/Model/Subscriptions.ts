import ServiceError, { missingField, noSuchEntity } from 'Vitrine_ServiceContract/Model/ServiceError';
import { Database, Encryptor, inject, type Request, type Selectable, type Tables } from 'vitrine';
import EventList from './EventList';
import NotifierPool from './NotifierPool';

/** The token is never read back. */
export type Subscription = Omit<Selectable<Tables['async_event_subscriber']>, 'verification_token'>;

export interface SubscriptionChanges {
  readonly event_name?: string;
  readonly recipient_url?: string;
  readonly verification_token?: string;
  readonly metadata?: string;
  readonly status?: boolean;
}

export const MAX_URL_LENGTH = 2048;

const COLUMNS = ['subscription_id', 'event_name', 'recipient_url', 'metadata', 'status', 'subscribed_at'] as const;

export default class Subscriptions {
  private readonly db = inject(Database);
  private readonly encryptor = inject(Encryptor);
  private readonly events = inject(EventList);
  private readonly notifiers = inject(NotifierPool);
  readonly query = this.db.selectFrom('async_event_subscriber').select(COLUMNS);

  get(id: number): Promise<Subscription> {
    return this.query
      .where('subscription_id', '=', id)
      .executeTakeFirstOrThrow(() => noSuchEntity('subscriptionId', id));
  }

  async create(request: Request, given: SubscriptionChanges): Promise<Subscription> {
    const { event_name = '', recipient_url = '', metadata = 'http', verification_token, status = true } = given;
    const target = { event_name, recipient_url, metadata };
    await this.check(request, target);
    if (!verification_token) throw missingField('verification_token');
    return this.db
      .insertInto('async_event_subscriber')
      .values({ ...target, status: Number(status), verification_token: this.encryptor.encrypt(verification_token) })
      .returning(COLUMNS)
      .executeTakeFirstOrThrow();
  }

  /** What is left out, the token too, stays as it is. */
  async update(request: Request, id: number, given: SubscriptionChanges): Promise<Subscription> {
    const stored = await this.get(id);
    const { event_name = stored.event_name, recipient_url = stored.recipient_url, metadata = stored.metadata } = given;
    const target = { event_name, recipient_url, metadata };
    const status = Number(given.status ?? stored.status);
    // A subscription whose event or notifier is gone can still be switched off.
    const isRedirected = Object.entries(target).some(([key, value]) => stored[key as keyof typeof target] !== value);
    if (status || isRedirected) await this.check(request, target);
    // Retries and replays of the old event would otherwise go to a recipient chosen without its resource.
    if (event_name !== stored.event_name)
      throw new ServiceError('input', 'A subscription keeps its event. Add another subscription.', {}, 'event_name');
    const verification_token = given.verification_token ? this.encryptor.encrypt(given.verification_token) : undefined;
    const update = this.db.updateTable('async_event_subscriber').set({ ...target, status, verification_token });
    await update.where('subscription_id', '=', id).execute();
    return this.get(id);
  }

  /** With its log. */
  async delete(id: number): Promise<void> {
    await this.get(id);
    await this.db.deleteFrom('async_event_subscriber').where('subscription_id', '=', id).execute();
  }

  private async check(
    request: Request,
    { event_name, recipient_url, metadata }: Pick<Subscription, 'event_name' | 'recipient_url' | 'metadata'>,
  ): Promise<void> {
    if (!event_name) throw missingField('event_name');
    if (!recipient_url) throw missingField('recipient_url');
    const event = this.events.find(event_name);
    if (!event) {
      const parameters = { name: event_name, names: this.events.names.join(', ') };
      throw new ServiceError('input', 'There is no event "%name". These exist: %names.', parameters, 'event_name');
    }
    if (event.resource && !request.isAllowed?.(event.resource)) {
      const phrase = 'Subscribing to this event takes the permission %resource.';
      throw new ServiceError('authorization', phrase, { resource: event.resource }, 'event_name');
    }
    await this.notifiers.get(metadata).checkRecipient?.(recipient_url);
  }
}
