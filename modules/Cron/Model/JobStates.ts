import { argument, Database, type Generated, inject, type Selectable, type Tables } from 'vitrine';

declare module 'vitrine' {
  interface Tables {
    cron_job: {
      name: string;
      served_until: number;
      locked_until: Generated<number>;
      status: 'running' | 'success' | 'error' | null;
      error: string | null;
    };
  }
}

export type JobState = Selectable<Tables['cron_job']>;

const MINUTE_MS = 60_000;
const RENEWALS_PER_LEASE = 3;

/** One row for each job, through which the servers of a shop agree on who runs a tick. */
export default class JobStates {
  private readonly db = inject(Database);
  private readonly leaseMs = argument('leaseSeconds', 300) * 1000;

  find(name: string): Promise<JobState | undefined> {
    return this.db.selectFrom('cron_job').selectAll().where('name', '=', name).executeTakeFirst();
  }

  /** A new job's ticks count from the present minute. */
  async get(name: string): Promise<JobState> {
    const known = await this.find(name);
    if (known) return known;
    const servedUntil = Math.floor(Date.now() / MINUTE_MS) * MINUTE_MS - 1;
    const insert = this.db.insertInto('cron_job').values({ name, served_until: servedUntil });
    await insert.onConflict((conflict) => conflict.column('name').doNothing()).execute();
    return this.get(name);
  }

  /**
   * Takes every tick until now, unless another process has been quicker or is still running the job. Gives a function
   * to call when the job has ended; until then the lock is renewed.
   */
  async claim({ name, served_until }: JobState): Promise<((error?: string) => Promise<void>) | undefined> {
    const now = Date.now();
    const job = this.db.updateTable('cron_job').where('name', '=', name);
    const { numUpdatedRows } = await job
      .set({ served_until: now, locked_until: now + this.leaseMs, status: 'running', error: null })
      .where('served_until', '=', served_until)
      .where('locked_until', '<=', now)
      .executeTakeFirstOrThrow();
    if (!numUpdatedRows) return undefined;
    const own = job.where('served_until', '=', now).where('status', '=', 'running');
    const renew = () => own.set({ locked_until: Date.now() + this.leaseMs }).execute();
    const timer = setInterval(() => renew().catch(() => {}), this.leaseMs / RENEWALS_PER_LEASE).unref();
    return async (error) => {
      clearInterval(timer);
      await own.set({ locked_until: 0, status: error === undefined ? 'success' : 'error', error }).execute();
    };
  }
}
