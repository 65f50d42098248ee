import { createHash, randomBytes } from 'node:crypto';
import { type Context, Database, inject } from 'vitrine';
import type User from './User';
import UserRepository from './UserRepository';

const hashOf = (token: string): string => createHash('sha256').update(token).digest('hex');

/** Proof of a sign-in, for an API client or a session cookie. A token is good only for the purpose that it was made for. */
export default class Tokens {
  private readonly db = inject(Database);
  private readonly users = inject(UserRepository);

  async issue({ now }: Context, user: User, purpose: string, seconds: number): Promise<string> {
    const token = randomBytes(32).toString('base64url');
    const row = { token_hash: hashOf(token), user_id: user.id, purpose, expires_at: endOf(now, seconds) };
    await this.db.deleteFrom('admin_user_token').where('expires_at', '<=', Number(now)).execute();
    await this.db.insertInto('admin_user_token').values(row).execute();
    return token;
  }

  /** The active user whose token it is, with their role as it is now. */
  async userOf({ now }: Context, token: string, purpose: string): Promise<User | undefined> {
    const row = await this.db
      .selectFrom('admin_user_token')
      .select('user_id')
      .where('token_hash', '=', hashOf(token))
      .where('purpose', '=', purpose)
      .where('expires_at', '>', Number(now))
      .executeTakeFirst();
    const user = row && (await this.users.findById(row.user_id));
    return user?.isActive ? user : undefined;
  }

  /** For sessions that last while they are in use. */
  async prolong({ now }: Context, token: string, seconds: number): Promise<void> {
    const update = this.db.updateTable('admin_user_token').set({ expires_at: endOf(now, seconds) });
    await update.where('token_hash', '=', hashOf(token)).where('expires_at', '>', Number(now)).execute();
  }

  async revoke(token: string): Promise<void> {
    await this.db.deleteFrom('admin_user_token').where('token_hash', '=', hashOf(token)).execute();
  }
}

const endOf = (now: Date, seconds: number): number => Number(now) + Math.round(seconds * 1000);
