import { inject, type Request, StoreManager } from 'vitrine';
import CrawlerFile from '../CrawlerFile';

const PRIVATE_ROUTES = ['checkout', 'customer', 'catalogsearch', 'search'];

/** /robots.txt. */
export default class Index extends CrawlerFile {
  protected override readonly contentType = 'text/plain; charset=utf-8';
  private readonly stores = inject(StoreManager);

  protected async contentOf(request: Request): Promise<string> {
    const { store } = request;
    const rules = store.config('design/search_engine_robots/custom_instructions')?.trim() || this.standardRules();
    return `${rules}\n\nSitemap: ${this.originFor(request, store)}/sitemap.xml\n`;
  }

  private standardRules(): string {
    const paths = this.stores.all.flatMap((store) => PRIVATE_ROUTES.map((route) => store.url(route)));
    return ['User-agent: *', ...paths.map((path) => `Disallow: ${path}`)].join('\n');
  }
}
