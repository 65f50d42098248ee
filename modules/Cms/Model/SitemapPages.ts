import { type Context, inject } from 'vitrine';
import ContentRepository from './ContentRepository';

/** A provider for Magento_Sitemap, which this module does not need. */
export default class SitemapPages {
  private readonly contents = inject(ContentRepository);

  async parts(context: Context): Promise<number[]> {
    return (await this.urls(context)).length ? [1] : [];
  }

  async urls(context: Context): Promise<string[]> {
    return (await this.contents.getPageLinks(context)).map(({ url }) => url);
  }
}
