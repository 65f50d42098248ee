import { Area, childNamed, childrenNamed, didYouMean, fail, inject, requiredAttribute, type Source } from 'vitrine';

export interface EventDefinition {
  readonly name: string;
  /** What it returns is the event's data. */
  readonly service: { readonly name: string; readonly method: string; readonly source: Source };
  /** An ACL resource without which nobody may subscribe. */
  readonly resource?: string;
}

/** async_events.xml */
export default class EventList {
  readonly all: readonly EventDefinition[] = childrenNamed(
    inject(Area).mergedXml('async_events.xml'),
    'async_event',
  ).map((element) => {
    const service =
      childNamed(element, 'service') ??
      fail('async-events/no-service', 'The event names no <service>.', element.source);
    return {
      name: requiredAttribute(element, 'name').trim(),
      service: {
        name: requiredAttribute(service, 'class').trim(),
        method: requiredAttribute(service, 'method').trim(),
        source: service.source,
      },
      resource: element.attributes.resource?.trim(),
    };
  });
  readonly names = this.all.map(({ name }) => name);

  find(name: string): EventDefinition | undefined {
    return this.all.find((event) => event.name === name);
  }

  get(name: string): EventDefinition {
    const event = this.find(name);
    if (event) return event;
    const remedy = didYouMean(name, this.names) ?? 'Declare it in etc/async_events.xml.';
    return fail('async-events/unknown-event', `There is no async event "${name}".`, undefined, remedy);
  }
}
