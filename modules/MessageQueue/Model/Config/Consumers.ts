import { Area, didYouMean, fail, inject, type Source, type XmlElement } from 'vitrine';
import { enabledChildren, required, wholeNumber } from './elements';
import type { Handler } from './Topics';

const DEFAULT_ATTEMPTS = 10;
const SHORTEST_SLEEP_SECONDS = 0.05;

/** When a consumer ends by itself. */
export interface Limits {
  readonly maxMessages?: number;
  readonly maxIdleSeconds?: number;
}

export interface ConsumerConfig {
  readonly name: string;
  readonly queue: string;
  readonly handler?: Handler;
  readonly maxAttempts: number;
  /** Between looks at an empty queue. */
  readonly sleepSeconds: number;
  readonly limits: Limits;
  readonly source: Source;
}

function readHandler({ attributes: { handler }, source }: XmlElement): Handler | undefined {
  if (handler === undefined) return undefined;
  const [, className, method] = /^([^:]+)::(\w+)$/.exec(handler.trim()) ?? [];
  if (className && method) return { className, method, source };
  return fail('queue/bad-handler', `A handler is written Class::method, not "${handler}".`, source);
}

const readConsumer = (element: XmlElement): ConsumerConfig => ({
  name: required(element, 'name'),
  queue: required(element, element.attributes.queue ? 'queue' : 'name'),
  handler: readHandler(element),
  maxAttempts: wholeNumber(element, 'maxAttempts', 1) ?? DEFAULT_ATTEMPTS,
  sleepSeconds: Math.max(wholeNumber(element, 'sleep', 0) ?? 1, SHORTEST_SLEEP_SECONDS),
  limits: {
    maxMessages: wholeNumber(element, 'maxMessages', 0),
    maxIdleSeconds: wholeNumber(element, 'maxIdleTime', 0),
  },
  source: element.source,
});

/** queue_consumer.xml */
export default class Consumers {
  readonly all = enabledChildren(inject(Area).mergedXml('queue_consumer.xml'), 'consumer').map(readConsumer);

  get(name: string): ConsumerConfig {
    const consumer = this.all.find((known) => known.name === name);
    if (consumer) return consumer;
    const names = this.all.map((known) => known.name);
    const remedy = didYouMean(name, names) ?? 'Run "vitrine queue:consumers:list".';
    return fail('queue/unknown-consumer', `There is no consumer "${name}".`, undefined, remedy);
  }
}
