import type { Input, Service } from 'Vitrine_ServiceContract/Model/contract';
import { flag, integer, label, record, text, textUpTo } from 'Vitrine_ServiceContract/Model/fields';
import { search } from 'Vitrine_ServiceContract/Model/search';
import { searchCriteria, searchResults } from 'Vitrine_ServiceContract/Model/search-criteria';
import { inject, type Request } from 'vitrine';
import { z } from 'zod';
import Subscriptions, { MAX_URL_LENGTH, type Subscription } from './Subscriptions';

const subscription = z.object({
  subscription_id: z.int(),
  event_name: z.string(),
  recipient_url: z.string(),
  metadata: z.string(),
  status: z.boolean(),
  subscribed_at: z.string(),
});

const fields = z.object({
  event_name: text,
  recipient_url: textUpTo(MAX_URL_LENGTH),
  verification_token: label,
  metadata: text.optional(),
  status: flag.optional(),
});

// So that what was read can be sent back.
const changes = { ...fields.partial().shape, subscription_id: integer.optional(), subscribed_at: text.optional() };
const byId = z.object({ subscriptionId: integer });

const operations = {
  getList: {
    summary: 'Find subscriptions',
    input: z.object({ searchCriteria: searchCriteria.optional() }),
    output: searchResults(subscription),
  },
  get: { summary: 'Get a subscription', input: byId, output: subscription },
  create: {
    summary: 'Subscribe to an event',
    input: z.object({ asyncEvent: record(fields.shape) }),
    output: subscription,
  },
  update: {
    summary: 'Change a subscription',
    input: byId.extend({ asyncEvent: record(changes) }),
    output: subscription,
  },
  delete: { summary: 'Delete a subscription and its log', input: byId, output: z.boolean() },
};

const present = (row: Subscription) => ({ ...row, status: Boolean(row.status) });

export default class SubscriptionService implements Service<typeof operations> {
  readonly operations = operations;
  private readonly subscriptions = inject(Subscriptions);

  async getList(_request: Request, { searchCriteria = {} }: Input<typeof operations.getList>) {
    const found = await search(this.subscriptions.query, searchCriteria, {
      subscription_id: 'number',
      event_name: 'text',
      recipient_url: 'text',
      metadata: 'text',
      status: 'number',
      subscribed_at: 'text',
    });
    return { ...found, items: found.items.map(present) };
  }

  async get(_request: Request, { subscriptionId }: Input<typeof operations.get>) {
    return present(await this.subscriptions.get(subscriptionId));
  }

  async create(request: Request, { asyncEvent }: Input<typeof operations.create>) {
    return present(await this.subscriptions.create(request, asyncEvent));
  }

  async update(request: Request, { subscriptionId, asyncEvent }: Input<typeof operations.update>) {
    return present(await this.subscriptions.update(request, subscriptionId, asyncEvent));
  }

  async delete(_request: Request, { subscriptionId }: Input<typeof operations.delete>) {
    await this.subscriptions.delete(subscriptionId);
    return true;
  }
}
