import { inject, type Request, StoreManager } from 'vitrine';
import Sitemap from '../../Model/Sitemap';
import { sitemapIndex } from '../../Model/sitemap-xml';
import CrawlerFile from '../CrawlerFile';

/** /sitemap.xml: the parts of every store. */
export default class Index extends CrawlerFile {
  private readonly sitemap = inject(Sitemap);
  private readonly stores = inject(StoreManager);

  protected async contentOf(request: Request): Promise<string> {
    const urls: string[] = [];
    for (const store of this.stores.all) {
      const origin = this.originFor(request, store);
      urls.push(...(await this.sitemap.partUrls(store)).map((url) => origin + url));
    }
    return sitemapIndex(urls);
  }
}
