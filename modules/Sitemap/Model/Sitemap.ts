import { argument, Context, type Store } from 'vitrine';

/** Supplies one kind of page. List it in di.xml, under `providers` of `Magento\Sitemap\Model\Sitemap`. */
export interface Provider {
  /** The numbers, from 1, of the parts that have pages in the context's store. */
  parts(context: Context): Promise<readonly number[]>;
  /** At most 50,000 addresses, as `store.url()` makes them. */
  urls(context: Context, part: number): Promise<readonly string[]>;
}

/** Every page worth indexing, in parts that are each read when a crawler asks, so that none is ever out of date. */
export default class Sitemap {
  private readonly providers = new Map(Object.entries(argument<Record<string, Provider>>('providers', {})));

  async partUrls(store: Store): Promise<string[]> {
    const context = new Context(store);
    const urls: string[] = [];
    for (const [name, provider] of this.providers)
      for (const part of await provider.parts(context))
        urls.push(store.url('', { _direct: `sitemap-${name}-${part}.xml` }));
    return urls;
  }

  async pageUrls(store: Store, providerName: string, part: number): Promise<readonly string[]> {
    const context = new Context(store);
    const provider = this.providers.get(providerName);
    return provider && (await provider.parts(context)).includes(part) ? provider.urls(context, part) : [];
  }
}
