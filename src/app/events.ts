import { fail } from '../diagnostics/diagnostic';
import { childrenNamed, isTrue, requiredAttribute, type XmlElement } from '../formats/xml';
import { Area } from './area';
import { inject } from './di/inject';
import { ObjectManager } from './di/object-manager';

/** A class that events.xml names. It may change the objects in `data`. */
export interface Observer<Data = Readonly<Record<string, unknown>>> {
  execute(data: Data, eventName: string): void | Promise<void>;
}

/** Runs the observers that events.xml attaches to an event. */
export class EventManager {
  private readonly objects = inject(ObjectManager);
  private readonly observers = new Map<string, XmlElement[]>();

  constructor() {
    for (const event of childrenNamed(inject(Area).mergedXml('events.xml'), 'event')) {
      const name = requiredAttribute(event, 'name').toLowerCase();
      const enabled = childrenNamed(event, 'observer').filter((observer) => !isTrue(observer.attributes.disabled));
      if (enabled.length) this.observers.set(name, [...(this.observers.get(name) ?? []), ...enabled]);
    }
  }

  /**
   * Awaits each observer in turn, in module order.
   *
   * @example await this.events.dispatch('checkout_cart_product_add_after', { product });
   */
  async dispatch(eventName: string, data: Readonly<Record<string, unknown>> = {}): Promise<void> {
    for (const declaration of this.observers.get(eventName.toLowerCase()) ?? []) {
      const name = requiredAttribute(declaration, 'instance');
      const observer = this.objects.get<Partial<Observer>>(name, declaration.source);
      if (!observer.execute) fail('events/not-an-observer', `"${name}" has no execute() method.`, declaration.source);
      await observer.execute(data, eventName);
    }
  }
}
