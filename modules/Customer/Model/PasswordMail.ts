import { fullName } from 'Magento_Directory/Model/Address';
import type { Composer, Letter } from 'Magento_Email/Model/Composer';
import type { Message } from 'Magento_MessageQueue/Model/Message';
import { type Context, inject, Translations } from 'vitrine';
import CustomerRepository from './CustomerRepository';
import Tokens from './Tokens';

/** The link is made here, so that it never lies in the queue, and asking for one takes as long for any address. */
export default class PasswordMail implements Composer<{ email: string }> {
  private readonly customers = inject(CustomerRepository);
  private readonly tokens = inject(Tokens);
  private readonly translations = inject(Translations);

  async compose(context: Context, { email }: { email: string }, { attempt }: Message): Promise<Letter | undefined> {
    const { store } = context;
    const customer = await this.customers.findByEmail(email);
    if (!customer) return undefined;
    const pause = (Number(store.config('customer/password/min_time_between_password_reset_requests')) || 0) * 60;
    // A retry would find the link of its own failed attempt.
    if (attempt === 1 && (await this.tokens.wasIssuedWithin(context, customer.id, 'password', pause))) return undefined;
    const hours = Number(store.config('customer/password/reset_link_expiration_period')) || 2;
    const token = await this.tokens.issue(context, customer.id, 'password', hours * 3600);
    return {
      to: { name: fullName(customer), address: customer.email },
      subject: this.translations.translate(store, 'Set a new password'),
      variables: { customer, hours, link: store.url('customer/account/createPassword', { _query: { token } }) },
    };
  }
}
