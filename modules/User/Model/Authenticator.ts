import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { Database, inject, PasswordHasher, type Request, Throttle } from 'vitrine';
import Lockout from './Lockout';
import type User from './User';
import { usernameKey } from './User';
import UserRepository from './UserRepository';

const GUESSES = { name: 'admin_sign_in', attempts: 30, seconds: 15 * 60 };

// The same words for every cause, so that they tell nothing about the account.
const refusal = (): ServiceError =>
  new ServiceError('authentication', 'The user name or password is wrong, or the account is locked for a while.');

export default class Authenticator {
  private readonly db = inject(Database);
  private readonly users = inject(UserRepository);
  private readonly hasher = inject(PasswordHasher);
  private readonly lockout = inject(Lockout);
  private readonly throttle = inject(Throttle);

  /** The user with this password, or a `ServiceError`. Guesses are limited by account and by IP address. */
  async signIn(request: Request, username: string, password: string): Promise<User> {
    const outcome = await this.throttle.attempt(request, GUESSES, () => this.check(request, username, password));
    if (!outcome) throw refusal();
    return outcome.value;
  }

  private async check(request: Request, username: string, password: string): Promise<User> {
    const row = await this.db
      .selectFrom('admin_user')
      .select(['user_id', 'password_hash'])
      .where('username', '=', usernameKey(username))
      .executeTakeFirst();
    const hash = row && (await this.lockout.admit(request, row.user_id)) ? row.password_hash : undefined;
    const user = (await this.hasher.verify(password, hash)) && row ? await this.users.findById(row.user_id) : undefined;
    if (!user?.isActive) throw refusal();
    await this.lockout.unlock(user.id);
    return user;
  }
}
