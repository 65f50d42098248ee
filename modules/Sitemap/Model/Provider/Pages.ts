import CategoryRepository from 'Magento_Catalog/Model/CategoryRepository';
import { type Context, inject } from 'vitrine';
import type { Provider } from '../Sitemap';

const PART_SIZE = 10_000;

/** The home page and the categories. */
export default class Pages implements Provider {
  private readonly categories = inject(CategoryRepository);

  async parts(context: Context): Promise<number[]> {
    const length = Math.ceil((await this.all(context)).length / PART_SIZE);
    return Array.from({ length }, (_, index) => index + 1);
  }

  async urls(context: Context, part: number): Promise<string[]> {
    return (await this.all(context)).slice((part - 1) * PART_SIZE, part * PART_SIZE);
  }

  private async all(context: Context): Promise<string[]> {
    const { byId } = await this.categories.getTree(context);
    return [context.store.url(), ...[...byId.values()].map(({ url }) => url)];
  }
}
