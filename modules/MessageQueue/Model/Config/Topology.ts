import { Area, fail, inject, type XmlElement } from 'vitrine';
import { enabledChildren, isDisabled, required } from './elements';
import Topics from './Topics';

const DEFAULT_EXCHANGE = 'magento';

export interface Binding {
  readonly exchange: string;
  /** A topic, in which `*` stands for one word and `#` for any number. */
  readonly pattern: string;
  readonly queue: string;
}

function matches([first, ...rest]: readonly string[], words: readonly string[]): boolean {
  if (first === undefined) return words.length === 0;
  if (first === '#') return [...words.keys(), words.length].some((skipped) => matches(rest, words.slice(skipped)));
  return words.length > 0 && (first === '*' || first === words[0]) && matches(rest, words.slice(1));
}

function bindingsOf(exchange: XmlElement): Binding[] {
  const { type = 'topic' } = exchange.attributes;
  if (type !== 'topic') fail('queue/bad-exchange', `An exchange has the type "topic", not "${type}".`, exchange.source);
  return enabledChildren(exchange, 'binding').map((binding) => ({
    exchange: required(exchange, 'name'),
    pattern: required(binding, 'topic'),
    queue: required(binding, 'destination'),
  }));
}

/** queue_publisher.xml and queue_topology.xml: from a topic to its exchange, and on to queues. */
export default class Topology {
  private readonly area = inject(Area);
  private readonly publishers = new Map<string, XmlElement>();
  readonly bindings = enabledChildren(this.area.mergedXml('queue_topology.xml'), 'exchange').flatMap(bindingsOf);

  constructor() {
    const topics = inject(Topics);
    for (const publisher of this.area.mergedXml('queue_publisher.xml')?.children ?? []) {
      const topic = required(publisher, 'topic');
      if (!isDisabled(publisher)) topics.get(topic, publisher.source);
      this.publishers.set(topic, publisher);
    }
  }

  get exchanges(): Set<string> {
    const published = [...this.publishers.keys()].map((topic) => this.exchangeOf(topic));
    return new Set([DEFAULT_EXCHANGE, ...published, ...this.bindings.map(({ exchange }) => exchange)]);
  }

  isDisabled(topic: string): boolean {
    const publisher = this.publishers.get(topic);
    return publisher !== undefined && isDisabled(publisher);
  }

  exchangeOf(topic: string): string {
    return enabledChildren(this.publishers.get(topic), 'connection').at(-1)?.attributes.exchange || DEFAULT_EXCHANGE;
  }

  queuesOf(topic: string): string[] {
    const exchange = this.exchangeOf(topic);
    const own = this.bindings.filter((binding) => binding.exchange === exchange);
    const matching = own.filter(({ pattern }) => matches(pattern.split('.'), topic.split('.')));
    return [...new Set(matching.map(({ queue }) => queue))];
  }
}
