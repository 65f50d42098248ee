import { inject, Template } from 'vitrine';
import EventLog, { type Trace as Delivery } from '../../Model/EventLog';

/** Every attempt at the page's delivery. */
export default class Trace extends Template {
  protected override template = 'Vitrine_AsyncEvents::trace.phtml';
  private readonly log = inject(EventLog);
  attempts: Delivery['attempts'] = [];

  override async load(): Promise<void> {
    this.attempts = await this.log.attemptsAt(this.request.routeParams.get('id') ?? '');
  }

  /** To the second, since retries are seconds apart. */
  formatTime(timestamp: string): string {
    const { languageTag, timeZone } = this.request.store;
    const moment = new Date(`${timestamp.replace(' ', 'T')}Z`);
    return moment.toLocaleString(languageTag, { dateStyle: 'medium', timeStyle: 'medium', timeZone });
  }
}
