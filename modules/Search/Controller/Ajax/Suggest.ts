import ProductListing from 'Magento_Catalog/Model/ProductListing';
import { objectionTo, searchText } from 'Magento_CatalogSearch/Model/search-text';
import { type Controller, Images, inject, type Request, Result } from 'vitrine';

/** Magento's `title` and `num_results`, and where the entry leads. */
export interface Suggestion {
  readonly title: string;
  readonly num_results: number;
  readonly url: string;
  readonly image?: string;
  /** Shown in place of the title. */
  readonly label?: string;
}

const MAX_PRODUCTS = 6;

/** The best products for what has been typed so far, and then the search itself. */
export default class Suggest implements Controller {
  private readonly images = inject(Images);
  private readonly listing = inject(ProductListing);

  async execute(request: Request): Promise<Result> {
    const message = objectionTo(request);
    return message
      ? Result.json({ message }, 400)
      : Result.json(await this.getSuggestions(request, searchText(request)));
  }

  async getSuggestions(request: Request, text: string): Promise<Suggestion[]> {
    const query = { isSearch: true, text, sort: 'relevance', pageSize: MAX_PRODUCTS };
    const { products, total } = await this.listing.find(request, query);
    if (!total) return [];
    return [
      ...products.map((product) => ({
        title: product.name,
        num_results: 1,
        url: product.url,
        image: this.images.size(request.store, 'product_thumbnail_image').of(product.image('thumbnail'))?.src,
      })),
      {
        title: text,
        num_results: total,
        url: request.store.url('catalogsearch/result', { _query: { q: text } }),
        label: request.translate('All results (%1)', total),
      },
    ];
  }
}
