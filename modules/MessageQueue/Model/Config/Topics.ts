import { Area, didYouMean, fail, inject, type Source } from 'vitrine';
import { enabledChildren, required } from './elements';

export interface Handler {
  readonly className: string;
  readonly method: string;
  readonly source: Source;
}

export interface Topic {
  /** The type of its data. */
  readonly request: string;
  /** For consumers that name none. */
  readonly handlers: readonly Handler[];
  readonly source: Source;
}

function isOfType(value: unknown, type: string): boolean {
  if (type.endsWith('[]')) return Array.isArray(value) && value.every((item) => isOfType(item, type.slice(0, -2)));
  if (type === 'mixed') return value !== undefined;
  if (type === 'string') return typeof value === 'string';
  if (/^int(eger)?$/.test(type)) return Number.isInteger(value);
  if (/^(float|double)$/.test(type)) return Number.isFinite(value);
  if (/^bool(ean)?$/.test(type)) return typeof value === 'boolean';
  // Interfaces leave no trace at run time.
  return typeof value === 'object' && value !== null;
}

/** communication.xml */
export default class Topics {
  private readonly byName = new Map<string, Topic>(
    enabledChildren(inject(Area).mergedXml('communication.xml'), 'topic').map((topic) => [
      required(topic, 'name'),
      {
        request: topic.attributes.request?.trim() || 'mixed',
        handlers: enabledChildren(topic, 'handler').map((handler) => ({
          className: required(handler, 'type'),
          method: required(handler, 'method'),
          source: handler.source,
        })),
        source: topic.source,
      },
    ]),
  );

  get(name: string, askedAt?: Source): Topic {
    const topic = this.byName.get(name);
    if (topic) return topic;
    const remedy = didYouMean(name, this.byName.keys()) ?? 'Declare it in etc/communication.xml.';
    return fail('queue/unknown-topic', `There is no topic "${name}".`, askedAt, remedy);
  }

  encode(name: string, data: unknown): string {
    const { request } = this.get(name);
    const body: string | undefined = isOfType(data, request) ? JSON.stringify(data) : undefined;
    return body ?? fail('queue/bad-data', `The topic "${name}" takes data of the type ${request}.`);
  }
}
