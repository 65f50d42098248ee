import { Background, type BackgroundTask, inject } from 'vitrine';
import Crontab, { type Job } from './Crontab';
import JobStates from './JobStates';

const MINUTE_MS = 60_000;

export default class Scheduler implements BackgroundTask {
  private readonly background = inject(Background);
  private readonly crontab = inject(Crontab);
  private readonly states = inject(JobStates);

  /** Looks at each job once a minute. Each has its own loop, so that a slow one holds up no other. */
  async run(signal: AbortSignal, group?: string): Promise<void> {
    const follow = (job: Job): Promise<void> =>
      this.background.repeat(signal, async () => {
        await this.runIfDue(job);
        return MINUTE_MS - (Date.now() % MINUTE_MS);
      });
    await Promise.all(this.crontab.jobs(group).map(follow));
  }

  /** Runs the job once if any tick has passed since its last run. A failure is logged. */
  async runIfDue(job: Job): Promise<'not due' | 'success' | 'error'> {
    let finish: ((error?: string) => Promise<void>) | undefined;
    try {
      const state = await this.states.get(job.name);
      const tick = await this.crontab.tickAfter(job, state.served_until);
      finish = tick <= Date.now() ? await this.states.claim(state) : undefined;
      if (!finish) return 'not due';
      const execute = this.background.methodOf(job.className, job.method, job.source);
      await execute({ name: job.name, scheduledAt: new Date(tick) });
    } catch (cause) {
      this.background.report(cause, 'cron/job-failed', job.source);
      await finish?.(cause instanceof Error ? cause.message : String(cause));
      return 'error';
    }
    await finish();
    return 'success';
  }
}
