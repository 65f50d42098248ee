import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { argument, inject } from 'vitrine';
import type { Notice, Notifier, NotifierResult, Recipient } from '../Notifier';
import AddressGuard from './AddressGuard';
import { post } from './post';

function readUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  // A password in the address would be stored and shown in the clear.
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password) return url;
  const phrase = 'Enter an http:// or https:// address without a user name or password.';
  throw new ServiceError('input', phrase, {}, 'recipient_url');
}

const headersOf = ({ verificationToken }: Recipient, { uuid, eventName, body }: Notice) => ({
  'content-type': 'application/json',
  'user-agent': 'Vitrine',
  'x-magento-signature': createHmac('sha256', verificationToken).update(body).digest('hex'),
  'x-vitrine-event': encodeURIComponent(eventName),
  'x-vitrine-uuid': uuid,
});

/** Posts the payload, signed with the subscription's token. */
export default class HttpNotifier implements Notifier {
  private readonly guard = inject(AddressGuard);
  /** Includes the look-up and TLS. */
  readonly connectSeconds = argument('connectSeconds', 5);
  readonly totalSeconds = argument('totalSeconds', 15);

  checkRecipient(url: string): void {
    this.guard.checkLiteral(readUrl(url));
  }

  async notify(recipient: Recipient, notice: Notice): Promise<NotifierResult> {
    const url = readUrl(recipient.url);
    const deadline = new AbortController();
    const { signal } = deadline;
    const abortAfter = (seconds: number, what: string) =>
      setTimeout(() => deadline.abort(new Error(`${what} within ${seconds} seconds.`)), seconds * 1000);
    const connecting = abortAfter(this.connectSeconds, 'No connection');
    const answering = abortAfter(this.totalSeconds, 'No complete answer');
    try {
      const addresses = await Promise.race([this.guard.resolve(url), once(signal, 'abort').then(() => [])]);
      signal.throwIfAborted();
      const { status, text } = await post({
        url,
        addresses,
        headers: headersOf(recipient, notice),
        body: notice.body,
        signal,
        onConnect: () => clearTimeout(connecting),
      });
      const note = status >= 300 && status < 400 ? ' (redirects are not followed)' : '';
      return { success: status >= 200 && status < 300, responseData: `HTTP ${status}${note}\n${text}`.trim() };
    } catch (thrown) {
      // With several addresses, Node gathers an error for each under an empty message.
      const cause = thrown instanceof AggregateError ? thrown.errors[0] : thrown;
      throw signal.aborted ? signal.reason : cause;
    } finally {
      clearTimeout(connecting);
      clearTimeout(answering);
    }
  }
}
