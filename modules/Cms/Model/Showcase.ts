import type Category from 'Magento_Catalog/Model/Category';
import CategoryRepository from 'Magento_Catalog/Model/CategoryRepository';
import type Product from 'Magento_Catalog/Model/Product';
import ProductListing from 'Magento_Catalog/Model/ProductListing';
import { type Context, inject } from 'vitrine';

export interface Department {
  readonly category: Category;
  /** Its first few. */
  readonly products: readonly Product[];
}

const MAX_DEPARTMENTS = 8;
const SAMPLE_SIZE = 10;

/** A sample of any catalog, for a home page that nobody has set up. */
export default class Showcase {
  private readonly categories = inject(CategoryRepository);
  private readonly listing = inject(ProductListing);

  /** The menu's first top-level categories, without those that list nothing. */
  getDepartments(context: Context): Promise<Department[]> {
    return context.once(this, async () => {
      const { topLevel } = await this.categories.getTree(context);
      const shown = topLevel.filter(({ isInMenu }) => isInMenu).slice(0, MAX_DEPARTMENTS);
      const departments = await Promise.all(
        shown.map(async (category) => ({ category, products: await this.sample(context, category.id) })),
      );
      return departments.filter(({ products }) => products.length);
    });
  }

  /** Products from each department in turn. */
  async getProducts(context: Context): Promise<readonly Product[]> {
    const departments = await this.getDepartments(context);
    if (!departments.length) return this.sample(context);
    const rounds = Array.from({ length: SAMPLE_SIZE }, (_, round) =>
      departments.flatMap(({ products }) => products[round] ?? []),
    );
    return [...new Map(rounds.flat().map((product) => [product.id, product])).values()];
  }

  private async sample(context: Context, categoryId?: number): Promise<readonly Product[]> {
    return (await this.listing.find(context, { categoryId, pageSize: SAMPLE_SIZE })).products;
  }
}
