import { createHash, randomBytes } from 'node:crypto';
import { type Context, Database, inject } from 'vitrine';
import type Customer from './Customer';
import { customerOf } from './Customer';

type Purpose = 'session' | 'password';

const hashOf = (token: string): string => createHash('sha256').update(token).digest('hex');

/** The secrets in session cookies and password links. A token is good only for the purpose that it was made for. */
export default class Tokens {
  private readonly db = inject(Database);

  async issue({ now }: Context, customerId: number, purpose: Purpose, seconds: number): Promise<string> {
    const token = randomBytes(32).toString('base64url');
    const times = { issued_at: Number(now), expires_at: Number(now) + Math.round(seconds * 1000) };
    await this.db.deleteFrom('customer_token').where('expires_at', '<=', Number(now)).execute();
    const row = { token_hash: hashOf(token), customer_id: customerId, purpose, ...times };
    await this.db.insertInto('customer_token').values(row).execute();
    return token;
  }

  async customerOf({ now }: Context, token: string, purpose: Purpose): Promise<Customer | undefined> {
    const row = await this.db
      .selectFrom('customer_token')
      .innerJoin('customer_entity', 'entity_id', 'customer_id')
      .selectAll('customer_entity')
      .where('token_hash', '=', hashOf(token))
      .where('purpose', '=', purpose)
      .where('expires_at', '>', Number(now))
      .executeTakeFirst();
    return row && customerOf(row);
  }

  async wasIssuedWithin({ now }: Context, customerId: number, purpose: Purpose, seconds: number): Promise<boolean> {
    const own = this.db.selectFrom('customer_token').select('purpose').where('customer_id', '=', customerId);
    const recent = own.where('purpose', '=', purpose).where('issued_at', '>', Number(now) - Math.round(seconds * 1000));
    return (await recent.executeTakeFirst()) !== undefined;
  }

  async revoke(token: string): Promise<void> {
    await this.db.deleteFrom('customer_token').where('token_hash', '=', hashOf(token)).execute();
  }
}
