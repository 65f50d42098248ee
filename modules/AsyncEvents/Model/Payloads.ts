import type { Operations } from 'Vitrine_ServiceContract/Model/contract';
import { withDeclaredNames } from 'Vitrine_ServiceContract/Model/fields';
import { Background, fail, inject, ObjectManager } from 'vitrine';
import type { EventDefinition } from './EventList';

const MAX_MEGABYTES = 4;

/** Calls an event's service as REST would, so that subscribers get the shape that REST gives. */
export default class Payloads {
  private readonly background = inject(Background);
  private readonly objects = inject(ObjectManager);

  async build(event: EventDefinition, argumentsJson: string): Promise<string> {
    const { name, method, source } = event.service;
    const call = this.background.methodOf(name, method, source);
    const data = await call(this.background.blankRequest(), this.inputOf(event, JSON.parse(argumentsJson)));
    const payload = JSON.stringify({ data: data ?? null });
    if (Buffer.byteLength(payload) > MAX_MEGABYTES * 2 ** 20)
      fail('async-events/too-large', `The data of "${event.name}" is over ${MAX_MEGABYTES} MB.`, source);
    return payload;
  }

  private inputOf({ name, service }: EventDefinition, given: unknown): unknown {
    const schema = this.objects.get<{ operations?: Operations }>(service.name).operations?.[service.method]?.input;
    if (!schema) return given;
    const { data, error } = schema.safeParse(withDeclaredNames(given, Object.keys(schema.shape)));
    if (!error) return data;
    const reasons = error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`).join('; ');
    return fail(
      'async-events/bad-arguments',
      `"${name}" was published with bad arguments. ${reasons}.`,
      service.source,
    );
  }
}
