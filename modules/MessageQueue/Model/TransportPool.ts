import { argument, DeploymentConfig, fail, inject, ObjectManager } from 'vitrine';
import DatabaseTransport from './DatabaseTransport';
import type { Transport } from './Transport';

/** Chooses the database, or the broker if this machine has an `amqpUrl`. */
export default class TransportPool {
  private readonly objects = inject(ObjectManager);
  private readonly hasBroker = Boolean(inject(DeploymentConfig).get('amqpUrl'));
  /** A name, so that its code is loaded only if it is used. */
  private readonly brokerClass = argument('amqp', '');

  get current(): Transport {
    if (!this.hasBroker) return this.objects.get(DatabaseTransport);
    if (this.brokerClass) return this.objects.get<Transport>(this.brokerClass);
    const remedy = 'Run "vitrine module:enable Magento_Amqp", or remove the setting.';
    return fail('queue/no-amqp', '"amqpUrl" is set, but Magento_Amqp is disabled.', undefined, remedy);
  }
}
