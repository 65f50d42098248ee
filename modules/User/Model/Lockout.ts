import { type Context, Database, inject, sql } from 'vitrine';

const limitOf = ({ store }: Context): number => Number(store.config('admin/security/lockout_failures')) || 2 ** 30;

/** Locks an account after too many wrong passwords in a row, from whatever address. */
export default class Lockout {
  private readonly db = inject(Database);

  /** Counts an attempt before it is judged, so that many at once cannot slip under the limit. False if locked. */
  async admit(context: Context, userId: number): Promise<boolean> {
    const now = Number(context.now);
    const minutes = Number(context.store.config('admin/security/lockout_threshold')) || 30;
    const { numUpdatedRows } = await this.db
      .updateTable('admin_user')
      .set({
        failures: sql`case when failures_end_at <= ${now} then 1 else failures + 1 end`,
        failures_end_at: now + Math.round(minutes * 60_000),
      })
      .where('user_id', '=', userId)
      .where((where) => where('failures', '<', limitOf(context)).or('failures_end_at', '<=', now))
      .executeTakeFirstOrThrow();
    return numUpdatedRows > 0;
  }

  async lockedIds(context: Context): Promise<number[]> {
    const failing = this.db.selectFrom('admin_user').select('user_id').where('failures', '>=', limitOf(context));
    return (await failing.where('failures_end_at', '>', Number(context.now)).execute()).map((row) => row.user_id);
  }

  async unlock(userId: number): Promise<void> {
    await this.db.updateTable('admin_user').set({ failures: 0 }).where('user_id', '=', userId).execute();
  }
}
