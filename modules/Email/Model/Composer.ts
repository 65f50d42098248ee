import type { Message } from 'Magento_MessageQueue/Model/Message';
import type { Context } from 'vitrine';

export interface Letter {
  readonly to: { readonly name: string; readonly address: string };
  /** Already translated. */
  readonly subject: string;
  /** For the templates of the mail's layout. */
  readonly variables: Readonly<Record<string, unknown>>;
}

/** Turns what was queued into a mail. Listed in di.xml, under `composers` of `Magento\Email\Model\Sender`. */
export interface Composer<Data = unknown> {
  /** Nothing, if there is no longer anything to send. */
  compose(context: Context, data: Data, message: Message): Promise<Letter | undefined>;
}
