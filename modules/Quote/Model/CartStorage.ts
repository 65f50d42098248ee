import { randomBytes } from 'node:crypto';
import { type Context, Database, fail, inject, type Queryable, type Store } from 'vitrine';
import { type CartContents, emptyContents } from './CartContents';

declare module 'vitrine' {
  interface Tables {
    quote: {
      token: string;
      website: string;
      contents: string;
      version: number;
      expires_at: number;
      customer_id: number | null;
    };
  }
}

/** A cart as it was at one moment. */
export interface StoredCart {
  readonly token: string;
  readonly version: number;
  readonly contents: CartContents;
}

const TOKEN = /^[\w-]{32}$/;
const SECONDS_PER_DAY = 86_400;
const DEFAULT_DAYS = 30;
// Each lost race means that another change was saved, so this is how many may arrive at once.
const MAX_ATTEMPTS = 500;

const secondsOf = (moment: Date): number => Math.floor(Number(moment) / 1000);

/** How long a cart is kept after its last change, in seconds. */
export function cartLifetime(store: Store): number {
  const days = Number(store.config('checkout/cart/delete_quote_after'));
  return Math.ceil((days > 0 ? days : DEFAULT_DAYS) * SECONDS_PER_DAY);
}

/** Keeps carts under unguessable tokens. A cart belongs to one website. */
export default class CartStorage {
  private readonly db = inject(Database);

  /** An unknown or expired token has an empty cart. */
  async read(context: Context, token: string | undefined): Promise<CartContents> {
    return (await this.snapshot(context, token))?.contents ?? emptyContents();
  }

  async snapshot(context: Context, token: string | undefined): Promise<StoredCart | undefined> {
    const row = await this.find(context, token);
    return row && { token: row.token, version: row.version, contents: JSON.parse(row.contents) };
  }

  /** The token of a customer's cart on this website. It never leaves the server. */
  async tokenOf({ store, now }: Context, customerId: number): Promise<string | undefined> {
    const own = this.db.selectFrom('quote').select('token').where('customer_id', '=', customerId);
    const current = own.where('website', '=', store.website).where('expires_at', '>', secondsOf(now));
    return (await current.orderBy('token').executeTakeFirst())?.token;
  }

  /** Deletes the cart, unless it has changed or gone since the snapshot. Of several callers, one gets `true`. */
  async remove({ token, version }: StoredCart, db: Queryable = this.db): Promise<boolean> {
    const unchanged = db.deleteFrom('quote').where('token', '=', token).where('version', '=', version);
    return (await unchanged.executeTakeFirstOrThrow()).numDeletedRows > 0;
  }

  /** An empty cart, for clients that need its token before they add to it. */
  create(context: Context): Promise<string> {
    return this.insert(context, emptyContents());
  }

  async exists(context: Context, token: string): Promise<boolean> {
    return (await this.find(context, token)) !== undefined;
  }

  /**
   * Lets `edit` change the contents, and saves them unless it throws. If another change got in first, `edit` runs
   * again on the newer contents, so it must have no other effects. A cart that does not exist gets a new token.
   */
  async change<T>(
    context: Context,
    token: string | undefined,
    edit: (contents: CartContents) => T | Promise<T>,
  ): Promise<{ token: string | undefined; result: T }> {
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      const row = await this.find(context, token);
      const contents: CartContents = row ? JSON.parse(row.contents) : emptyContents();
      const result = await edit(contents);
      if (!row) return { token: contents.lines.length ? await this.insert(context, contents) : undefined, result };
      if (await this.replace(context, row.token, row.version, contents)) return { token, result };
    }
    return fail('cart/busy', `More than ${MAX_ATTEMPTS} changes to one cart arrived at once.`);
  }

  private async find({ store, now }: Context, token: string | undefined) {
    if (!token || !TOKEN.test(token)) return undefined;
    const row = await this.db.selectFrom('quote').selectAll().where('token', '=', token).executeTakeFirst();
    return row?.website === store.website && row.expires_at > secondsOf(now) ? row : undefined;
  }

  private async insert(context: Context, contents: CartContents): Promise<string> {
    const token = randomBytes(24).toString('base64url');
    const row = { token, website: context.store.website, version: 1, ...this.columns(context, contents) };
    // No transaction, which on PostgreSQL would wait for a running import.
    await this.db.deleteFrom('quote').where('expires_at', '<=', secondsOf(context.now)).execute();
    await this.db.insertInto('quote').values(row).execute();
    return token;
  }

  private async replace(context: Context, token: string, version: number, contents: CartContents): Promise<boolean> {
    const { numUpdatedRows } = await this.db
      .updateTable('quote')
      .set({ version: version + 1, ...this.columns(context, contents) })
      .where('token', '=', token)
      .where('version', '=', version)
      .executeTakeFirstOrThrow();
    return numUpdatedRows > 0;
  }

  private columns({ store, now }: Context, contents: CartContents) {
    return {
      contents: JSON.stringify(contents),
      customer_id: contents.customerId ?? null,
      expires_at: secondsOf(now) + cartLifetime(store),
    };
  }
}
