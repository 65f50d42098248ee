import type { Message } from 'Magento_MessageQueue/Model/Message';
import BaseUrl from 'Magento_Store/Model/BaseUrl';
import { argument, Context, fail, inject, LayoutRenderer, Logger, ObjectManager, StoreManager } from 'vitrine';
import type { Composer } from './Composer';
import type { QueuedMail } from './MailQueue';
import Transport from './Transport';

const AS_TEXT = {
  selectors: [
    { selector: 'a', options: { hideLinkHrefIfSameAsText: true } },
    { selector: 'table.data', format: 'dataTable', options: { uppercaseHeaderCells: false } },
    ...['h1', 'h2'].map((selector) => ({ selector, options: { uppercase: false } })),
  ],
};

/** The consumer of `email.send`: composes a mail, renders it in its store's theme, and hands it over. */
export default class Sender {
  private readonly composers = argument<Record<string, string | undefined>>('composers', {});
  private readonly objects = inject(ObjectManager);
  private readonly stores = inject(StoreManager);
  private readonly renderer = inject(LayoutRenderer);
  private readonly baseUrl = inject(BaseUrl);
  private readonly transport = inject(Transport);
  private readonly logger = inject(Logger);

  async execute({ handle, storeCode, data }: QueuedMail, message: Message): Promise<void> {
    const store = this.stores.find(storeCode) ?? this.stores.default;
    const letter = await this.composerOf(handle).compose(new Context(store), data, message);
    if (!letter) return;
    const { to, subject, variables } = letter;
    const origin = this.baseUrl.origin(store) ?? '';
    if (!origin) this.logger.warn('Links in mails lead nowhere until web/unsecure/base_url is set.');
    const html = await this.renderer.render(store, [handle], 'email', { ...variables, subject, origin });
    if (!html.trim()) fail('email/empty', `The layout "${handle}" renders no block named "email".`);
    const { convert } = await import('html-to-text');
    const from = {
      name: store.config('trans_email/ident_general/name') || store.config('general/store_information/name') || '',
      address: store.config('trans_email/ident_general/email') ?? '',
    };
    await this.transport.send(store, message.id, { from, to, subject, html, text: convert(html, AS_TEXT) });
  }

  private composerOf(handle: string): Composer {
    const remedy = 'List one under "composers" of Magento\\Email\\Model\\Sender in di.xml.';
    return this.objects.get<Composer>(
      this.composers[handle] ?? fail('email/no-composer', `The mail "${handle}" has no composer.`, undefined, remedy),
    );
  }
}
