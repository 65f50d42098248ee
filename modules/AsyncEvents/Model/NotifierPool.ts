import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { argument } from 'vitrine';
import type { Notifier } from './Notifier';

/** The notifiers, by the name that a subscription gives as its `metadata`. */
export default class NotifierPool {
  private readonly notifiers = argument<Record<string, Notifier | null>>('notifiers', {});
  readonly names = Object.keys(this.notifiers).filter((name) => this.notifiers[name]);

  get(name: string): Notifier {
    const notifier = this.names.includes(name) && this.notifiers[name];
    if (notifier) return notifier;
    const parameters = { name, names: this.names.join(', ') };
    throw new ServiceError('input', 'There is no notifier "%name". These exist: %names.', parameters, 'metadata');
  }
}
