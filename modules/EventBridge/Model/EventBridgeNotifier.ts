import type { Notice, Notifier, NotifierResult, Recipient } from 'Vitrine_AsyncEvents/Model/Notifier';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { Encryptor, inject, StoreManager } from 'vitrine';
import Sdk from './Sdk';

const GROUP = 'system/event_bridge';
const CONNECT_MS = 5000;
const TOTAL_MS = 15_000;
const ARN = /^arn:(aws[a-z-]*):events:([a-z\d-]+):(\d{12}):(?:event-bus\/([\w./-]+)|rule\/(?:([\w./-]+)\/)?[\w.-]+)$/;

/** Events go to buses, so a rule stands for the bus that it is on. */
function busOf(arn: string): { region: string; busArn: string } {
  const [, partition, region, account, bus, busOfRule] = ARN.exec(arn.trim()) ?? [];
  if (!region) throw new ServiceError('input', 'Enter the ARN of an event bus or of a rule.', {}, 'recipient_url');
  return { region, busArn: `arn:${partition}:events:${region}:${account}:event-bus/${bus ?? busOfRule ?? 'default'}` };
}

/** Puts events on an Amazon EventBridge bus. */
export default class EventBridgeNotifier implements Notifier {
  private readonly sdk = inject(Sdk);
  private readonly stores = inject(StoreManager);
  private readonly encryptor = inject(Encryptor);

  async checkRecipient(url: string): Promise<void> {
    busOf(url);
    await this.sdk.load();
  }

  async notify({ url }: Recipient, { eventName, body }: Notice): Promise<NotifierResult> {
    const { region, busArn } = busOf(url);
    const { EventBridgeClient, PutEventsCommand } = await this.sdk.load();
    const client = new EventBridgeClient({
      region,
      credentials: this.credentials(),
      endpoint: this.setting('endpoint') || undefined,
      // The mode "auto", which the machine's AWS files could choose, asks the instance metadata service.
      defaultsMode: 'standard',
      // Retries go through the queue, and so into the trace.
      maxAttempts: 1,
      requestHandler: { connectionTimeout: CONNECT_MS },
    });
    const entry = { EventBusName: busArn, Source: this.setting('source'), DetailType: eventName, Detail: body };
    try {
      const options = { abortSignal: AbortSignal.timeout(TOTAL_MS) };
      const { FailedEntryCount, Entries } = await client.send(new PutEventsCommand({ Entries: [entry] }), options);
      // A refused entry still comes with the status 200.
      const success = !FailedEntryCount && Boolean(Entries?.[0]?.EventId);
      return { success, responseData: JSON.stringify(Entries?.[0] ?? {}) };
    } finally {
      client.destroy();
    }
  }

  // Given none, the SDK would search the machine and its network for credentials that nobody chose for this.
  private credentials(): { accessKeyId: string; secretAccessKey: string } {
    const [accessKeyId, secret] = [this.setting('access_key_id'), this.setting('secret_access_key')];
    if (!accessKeyId || !secret) throw new Error(`Set ${GROUP}/access_key_id and ${GROUP}/secret_access_key.`);
    return {
      accessKeyId,
      secretAccessKey: this.encryptor.reveal(secret),
    };
  }

  private setting(name: string): string {
    return this.stores.default.config(`${GROUP}/${name}`)?.trim() ?? '';
  }
}
