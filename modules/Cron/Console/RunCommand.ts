import { Background, type CommandInput, type ConsoleCommand, fail, inject, type Terminal } from 'vitrine';
import Crontab from '../Model/Crontab';
import Scheduler from '../Model/Scheduler';

export default class RunCommand implements ConsoleCommand {
  readonly name = 'cron:run';
  readonly description = 'Run the jobs of crontab.xml that are due';
  readonly options = {
    '--group <id>': 'only the jobs of this group',
    '--continuous': 'go on until stopped, as a server does',
  };
  private readonly background = inject(Background);
  private readonly crontab = inject(Crontab);
  private readonly scheduler = inject(Scheduler);

  async execute({ options }: CommandInput, terminal: Terminal): Promise<void> {
    const group = options.group?.toString();
    if (options.continuous) return this.scheduler.run(terminal.stopSignal(), group);
    if (this.background.isInMaintenance) return terminal.print('No job runs during maintenance.');
    const failed: string[] = [];
    for (const job of this.crontab.jobs(group)) {
      const outcome = await this.scheduler.runIfDue(job);
      if (outcome === 'success') terminal.print(`Ran ${job.name}.`);
      if (outcome === 'error') failed.push(job.name);
    }
    if (failed.length) fail('cron/failed', `These jobs failed: ${failed.join(', ')}.`);
  }
}
