import type { Ids } from 'Magento_Catalog/Model/Listing/ids';
import ListingIndexReader from 'Magento_Catalog/Model/Listing/ListingIndexReader';
import { ALL_PRODUCTS } from 'Magento_Catalog/Model/tables';
import UrlRewriteStorage from 'Magento_UrlRewrite/Model/UrlRewriteStorage';
import { argument, type Context, inject } from 'vitrine';
import type { Provider } from '../Sitemap';

/** The products that have a page, sold out or not. A part is a range of ids, and no product is loaded for it. */
export default class Products implements Provider {
  private readonly indexes = inject(ListingIndexReader);
  private readonly rewrites = inject(UrlRewriteStorage);
  private readonly partSize = argument('partSize', 5000);

  async parts(context: Context): Promise<number[]> {
    const parts = new Set<number>();
    for (const id of await this.visibleIds(context)) parts.add(this.partOf(id));
    return [...parts];
  }

  async urls(context: Context, part: number): Promise<string[]> {
    const { store } = context;
    const ids = [...(await this.visibleIds(context)).filter((id) => this.partOf(id) === part)];
    const paths = await this.rewrites.currentPaths(store, 'product', ids);
    return ids.flatMap((id) => paths.get(id) ?? []).map((path) => store.url('', { _direct: path }));
  }

  private partOf(id: number): number {
    return Math.ceil(id / this.partSize);
  }

  private async visibleIds(context: Context): Promise<Ids> {
    return (await this.indexes.get(context)).members(ALL_PRODUCTS);
  }
}
