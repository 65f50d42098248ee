import { createHash } from 'node:crypto';
import { sql } from 'kysely';
import { Database } from '../db/database';
import { inject } from './di/inject';
import type { Request } from './request';

export interface AttemptLimit {
  /** What is being guessed, as `coupon`. */
  readonly name: string;
  readonly attempts: number;
  readonly seconds: number;
}

/** One IPv6 visitor has a whole /64 to choose addresses from. */
function networkOf(address: string): string {
  if (!address.includes(':')) return address;
  const [head = [], tail = []] = address.split('::').map((part) => part.split(':').filter(Boolean));
  return [...head, ...Array(Math.max(0, 8 - head.length - tail.length)).fill('0'), ...tail].slice(0, 4).join(':');
}

const subjectOf = ({ address }: Request, { name }: AttemptLimit): string =>
  createHash('sha256')
    .update(`${name} ${networkOf(address)}`)
    .digest('hex');

/** Limits guesses by IP address, across all servers. */
export class Throttle {
  private readonly db = inject(Database);

  /**
   * Runs `guess`, unless the visitor has used up the limit; then it gives `undefined`. Only guesses that throw count.
   *
   * @example await throttle.attempt(request, { name: 'coupon', attempts: 30, seconds: 900 }, () => apply(code))
   */
  async attempt<T>(request: Request, limit: AttemptLimit, guess: () => Promise<T>): Promise<{ value: T } | undefined> {
    if (!(await this.admit(request, limit))) return undefined;
    const value = await guess();
    const own = this.db.updateTable('core_attempt').where('subject', '=', subjectOf(request, limit));
    await own.set({ attempts: sql`attempts - 1` }).execute();
    return { value };
  }

  /** Counts an attempt whatever comes of it, and says whether it is within the limit. */
  async admit(request: Request, limit: AttemptLimit): Promise<boolean> {
    const subject = subjectOf(request, limit);
    const now = Math.floor(Number(request.now) / 1000);
    const spent = this.db
      .selectFrom('core_attempt')
      .select('attempts')
      .where('subject', '=', subject)
      .where('ends_at', '>', now);
    if (((await spent.executeTakeFirst())?.attempts ?? 0) >= limit.attempts) return false;
    // Counted first and given back after, so that guesses sent all at once cannot slip under the limit.
    return (await this.count(subject, now, limit.seconds)) <= limit.attempts;
  }

  private async count(subject: string, now: number, seconds: number): Promise<number> {
    await this.db.deleteFrom('core_attempt').where('ends_at', '<=', now).execute();
    const row = await this.db
      .insertInto('core_attempt')
      .values({ subject, attempts: 1, ends_at: now + seconds })
      .onConflict((conflict) => conflict.column('subject').doUpdateSet({ attempts: sql`core_attempt.attempts + 1` }))
      .returning('attempts')
      .executeTakeFirstOrThrow();
    return row.attempts;
  }
}
