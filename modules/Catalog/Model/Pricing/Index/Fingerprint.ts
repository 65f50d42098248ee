import { createHash } from 'node:crypto';
import { Area, inject, ObjectManager } from 'vitrine';
import type PriceBook from '../PriceBook';
import type { PriceTerms } from '../Pricing';

const PRICE_CLASS = 'Magento\\Catalog\\Model\\Product\\Type\\Price';

/** Sums up all that prices are made from besides the products: rules, rates, settings, and the code of plugins. */
export default class Fingerprint {
  private readonly area = inject(Area);
  private readonly objects = inject(ObjectManager);
  private readonly known = new WeakMap<PriceTerms, string>();
  private code?: string[];

  of({ terms, context }: PriceBook): string {
    let fingerprint = this.known.get(terms);
    if (!fingerprint) {
      this.code ??= [PRICE_CLASS, ...this.pluginClasses()].map((name) => String(this.objects.classOf(name)));
      const sources = [...terms.layerSources, terms.display].map((source) => source?.fingerprint);
      const parts = [
        this.code,
        sources,
        Object.keys(terms.types),
        terms.group.code,
        terms.currency.precision,
        context.store.timeZone,
      ];
      fingerprint = createHash('sha256').update(JSON.stringify(parts)).digest('hex');
      this.known.set(terms, fingerprint);
    }
    return fingerprint;
  }

  private pluginClasses(): string[] {
    return (this.area.mergedXml('di.xml')?.children ?? [])
      .filter(({ attributes }) => attributes.name?.replace(/^\\/, '') === PRICE_CLASS)
      .flatMap(({ children }) => children.filter(({ name }) => name === 'plugin'))
      .filter(({ attributes }) => !['true', '1'].includes(attributes.disabled ?? ''))
      .flatMap(({ attributes }) => attributes.type ?? []);
  }
}
