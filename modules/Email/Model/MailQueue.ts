import Publisher from 'Magento_MessageQueue/Model/Publisher';
import { inject, type Queryable, type Store } from 'vitrine';

export interface QueuedMail {
  /** The mail's layout handle, and its name among the `composers` of `Sender`. */
  readonly handle: string;
  readonly storeCode: string;
  readonly data: unknown;
}

export default class MailQueue {
  private readonly publisher = inject(Publisher);

  /** `data` is for the mail's composer. It waits in the queue as JSON, so it should hold ids and no secrets. */
  async add(store: Store, handle: string, data: unknown, transaction?: Queryable): Promise<void> {
    if (store.isSetFlag('system/smtp/disable')) return;
    const mail: QueuedMail = { handle, storeCode: store.code, data };
    await this.publisher.publish('email.send', mail, { transaction });
  }
}
