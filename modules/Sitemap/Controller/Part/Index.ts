import { inject, type Request } from 'vitrine';
import Sitemap from '../../Model/Sitemap';
import { urlSet } from '../../Model/sitemap-xml';
import CrawlerFile from '../CrawlerFile';

/** /sitemap-PROVIDER-PART.xml. */
export default class Index extends CrawlerFile {
  private readonly sitemap = inject(Sitemap);

  protected async contentOf(request: Request): Promise<string | undefined> {
    const { store } = request;
    const urls = await this.sitemap.pageUrls(store, request.param('provider') ?? '', request.integerParam('part') ?? 0);
    const origin = this.originFor(request, store);
    return urls.length ? urlSet(urls.map((url) => origin + url)) : undefined;
  }
}
