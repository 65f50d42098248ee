import { emailKey } from 'Magento_Directory/Model/FieldReader';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { type Context, Database, inject, PasswordHasher, type Request, sql, Throttle } from 'vitrine';
import type Customer from './Customer';
import { customerOf } from './Customer';

const GUESSES = { name: 'customer_sign_in', attempts: 30, seconds: 15 * 60 };

// The same words for every cause, so that they tell nothing about the account.
const refusal = (): ServiceError =>
  new ServiceError('authentication', 'The email address or password is wrong, or the account is locked for a while.');

export default class Authenticator {
  private readonly db = inject(Database);
  private readonly hasher = inject(PasswordHasher);
  private readonly throttle = inject(Throttle);

  /** The customer with this password, or a `ServiceError`. Guesses are limited by account and by IP address. */
  async authenticate(request: Request, email: string, password: string): Promise<Customer> {
    const outcome = await this.throttle.attempt(request, GUESSES, () => this.check(request, email, password));
    if (!outcome) throw refusal();
    return outcome.value;
  }

  private async check(context: Context, email: string, password: string): Promise<Customer> {
    const row = await this.countAttempt(context, email);
    if (!(await this.hasher.verify(password, row?.password_hash ?? undefined)) || !row) throw refusal();
    await this.db.updateTable('customer_entity').set({ failures: 0 }).where('entity_id', '=', row.entity_id).execute();
    return customerOf(row);
  }

  /** Gives the account unless it is locked. Counting comes first, so that many guesses at once cannot slip by. */
  private countAttempt(context: Context, email: string) {
    const now = Number(context.now);
    const limit = Number(context.store.config('customer/password/lockout_failures')) || 2 ** 30;
    const minutes = Number(context.store.config('customer/password/lockout_threshold')) || 10;
    return this.db
      .updateTable('customer_entity')
      .set({
        failures: sql`case when failures_end_at <= ${now} then 1 else failures + 1 end`,
        failures_end_at: now + Math.round(minutes * 60_000),
      })
      .where('email', '=', emailKey(email))
      .where((where) => where('failures', '<', limit).or('failures_end_at', '<=', now))
      .returningAll()
      .executeTakeFirst();
  }
}
