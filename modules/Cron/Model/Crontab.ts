import { Area, didYouMean, fail, inject, type Source, StoreManager, type XmlElement } from 'vitrine';

export interface Job {
  readonly name: string;
  readonly group: string;
  readonly className: string;
  readonly method: string;
  readonly schedule?: string;
  /** The setting that holds its schedule. */
  readonly configPath: string;
  readonly source: Source;
}

const required = ({ name, attributes, source }: XmlElement, attribute: string): string =>
  attributes[attribute]?.trim() ||
  fail('xml/missing-attribute', `<${name}> needs the attribute "${attribute}".`, source);

function readJob(group: string, element: XmlElement): Job {
  const name = required(element, 'name');
  const textOf = (tag: string) => element.children.find((child) => child.name === tag)?.text;
  return {
    name,
    group,
    className: required(element, 'instance'),
    method: element.attributes.method?.trim() || 'execute',
    schedule: textOf('schedule'),
    configPath: textOf('config_path') || `crontab/${group}/jobs/${name}/schedule/cron_expr`,
    source: element.source,
  };
}

/** crontab.xml */
export default class Crontab {
  private readonly area = inject(Area);
  private readonly store = inject(StoreManager).default;

  jobs(group?: string): Job[] {
    const groups = this.area.mergedXml('crontab.xml')?.children ?? [];
    const ids = groups.map((element) => required(element, 'id'));
    if (group !== undefined && group !== 'default' && !ids.includes(group))
      fail('cron/unknown-group', `There is no group "${group}".`, undefined, didYouMean(group, ids));
    const jobs = groups.flatMap((element) => element.children.map((job) => readJob(required(element, 'id'), job)));
    const twin = jobs.find((job, index) => jobs.findIndex(({ name }) => name === job.name) < index);
    if (twin) fail('cron/duplicate-job', `Another group has a job named "${twin.name}".`, twin.source);
    return jobs.filter((job) => group === undefined || job.group === group);
  }

  /** A setting beats the XML. A job without a schedule never runs. */
  scheduleOf(job: Job): string | undefined {
    return this.store.config(job.configPath)?.trim() || job.schedule || undefined;
  }

  /** The job's first tick after a moment, in the default store's time zone; Infinity if there is none. */
  async tickAfter(job: Job, moment: number): Promise<number> {
    const schedule = this.scheduleOf(job);
    if (!schedule) return Number.POSITIVE_INFINITY;
    const { Cron } = await import('croner');
    try {
      // The library would take it for a single date.
      if (schedule.includes(':')) throw new Error('it holds a colon');
      // Magento wants both the day of the month and the day of the week to match; Unix wants either.
      const pattern = new Cron(schedule, { timezone: this.store.timeZone, mode: '5-part', domAndDow: true });
      return pattern.nextRun(new Date(moment))?.getTime() ?? Number.POSITIVE_INFINITY;
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message.replace(/^\w+: |\.$/g, '') : cause;
      const remedy = 'Give minute, hour, day, month and weekday, as "*/15 * * * *".';
      return fail('cron/bad-schedule', `Cannot use "${schedule}" for ${job.name}: ${reason}.`, job.source, remedy);
    }
  }
}
