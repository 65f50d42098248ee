import { randomBytes } from 'node:crypto';
import type { Database } from '../db/database';

/** Small facts that every server of a shop must agree on. */
export class Flags {
  constructor(private readonly db: Database) {}

  async get(name: string): Promise<string | undefined> {
    return (await this.db.selectFrom('core_flag').select('value').where('name', '=', name).executeTakeFirst())?.value;
  }

  async set(name: string, value: string): Promise<void> {
    const insert = this.db.insertInto('core_flag').values({ name, value });
    await insert.onConflict((conflict) => conflict.column('name').doUpdateSet({ value })).execute();
  }

  /** A random key, made the first time that any process asks for it. */
  async secret(name: string): Promise<string> {
    const known = await this.get(name);
    if (known) return known;
    const insert = this.db.insertInto('core_flag').values({ name, value: randomBytes(32).toString('hex') });
    await insert.onConflict((conflict) => conflict.column('name').doNothing()).execute();
    return this.secret(name);
  }
}
