import { Area, fail, inject, ObjectManager, type XmlElement } from 'vitrine';
import type Quote from './Quote';
import type { Collector, TotalRow } from './Total/Collector';

const named = (parent: XmlElement | undefined, name: string): XmlElement | undefined =>
  parent?.children.find((child) => child.attributes.name === name);

function sortOrderOf({ attributes, source }: XmlElement): number {
  if (/^-?\d+$/.test(attributes.sort_order ?? '')) return Number(attributes.sort_order);
  const remedy = 'The subtotal is 100, discounts 300, shipping 350, tax 450 and the grand total 550.';
  return fail('sales/no-sort-order', `The total "${attributes.name}" needs a whole sort_order.`, source, remedy);
}

/** Runs the collectors of every module's sales.xml, in `sort_order`. */
export default class TotalsCollector {
  private readonly objects = inject(ObjectManager);
  private readonly collectors = (named(named(inject(Area).mergedXml('sales.xml'), 'quote'), 'totals')?.children ?? [])
    .filter(({ attributes }) => !['true', '1'].includes(attributes.disabled ?? ''))
    .map((item) => ({ sortOrder: sortOrderOf(item), collector: this.collectorFor(item) }))
    .sort((a, b) => a.sortOrder - b.sortOrder)
    .map(({ collector }) => collector);

  async collect(quote: Quote): Promise<void> {
    if (quote.items.length) for (const collector of this.collectors) await collector.collect(quote);
  }

  /** The lines of the summary. */
  rows(quote: Quote): TotalRow[] {
    return this.collectors.flatMap((collector) => collector.fetch?.(quote) ?? []);
  }

  /** The lines as the checkout shows them and an order keeps them. `Magento_Tax` hooks this. */
  shownRows(quote: Quote): TotalRow[] {
    return this.rows(quote);
  }

  private collectorFor({ attributes: { name, instance }, source }: XmlElement): Collector {
    if (!instance) fail('sales/no-instance', `The total "${name}" needs an instance.`, source);
    const collector = this.objects.get<Collector>(instance, source);
    if (!collector.collect) fail('sales/not-a-collector', `"${instance}" has no collect() method.`, source);
    return collector;
  }
}
