import { type CommandInput, type ConsoleCommand, inject, type Terminal } from 'vitrine';
import Crontab from '../Model/Crontab';
import JobStates, { type JobState } from '../Model/JobStates';

function lastRunOf(state?: JobState): string {
  if (!state?.status) return 'never run';
  const status = state.status === 'running' && state.locked_until < Date.now() ? 'cut short' : state.status;
  const reason = state.error ? `: ${state.error.replace(/\p{Cc}+/gu, ' ')}` : '';
  return `${new Date(state.served_until).toISOString()} ${status}${reason}`;
}

export default class ListCommand implements ConsoleCommand {
  readonly name = 'cron:list';
  readonly description = 'List the jobs of crontab.xml, each with its group, schedule and last run';
  private readonly crontab = inject(Crontab);
  private readonly states = inject(JobStates);

  async execute(_input: CommandInput, terminal: Terminal): Promise<void> {
    for (const job of this.crontab.jobs()) {
      const schedule = this.crontab.scheduleOf(job) ?? 'no schedule';
      terminal.print([job.name, job.group, schedule, lastRunOf(await this.states.find(job.name))].join('\t'));
    }
  }
}
