import { MAX_FILTER_VALUE_LENGTH } from 'Magento_Catalog/Model/Listing/entry';
import type { Filters, ListingScope } from 'Magento_Catalog/Model/Listing/query';
import ProductListing from 'Magento_Catalog/Model/ProductListing';
import { argument, inject, type Request } from 'vitrine';
import type { Facet, FacetSource } from './Facet';

const MAX_FILTERS = 20;
const MAX_VALUES = 60;

export const currentFilters = (request: Request): Filters | undefined =>
  request.registry.get('current_filters') as Filters | undefined;

/** The filters that a visitor has chosen, and those on offer. */
export default class Layer {
  private readonly listing = inject(ProductListing);
  private readonly sources = Object.values(argument<Record<string, FacetSource>>('sources', {}));

  /** Nothing if the address has no filter. */
  async readFilters(request: Request): Promise<Filters | undefined> {
    if (!request.query.size) return undefined;
    const found = await Promise.all(this.sources.map((source) => source.read(request)));
    const filters = found.flatMap((own) => Object.entries(own)).filter(([, values]) => values.length);
    return filters.length ? Object.fromEntries(filters) : undefined;
  }

  /** Why these filters are refused, if they are. */
  objectionTo(request: Request, filters: Filters): string | undefined {
    const values = Object.values(filters).flat();
    if (Object.keys(filters).length > MAX_FILTERS || values.length > MAX_VALUES)
      return request.translate('Choose at most %1 filters with %2 values in all.', MAX_FILTERS, MAX_VALUES);
    if (values.some((value) => value.length > MAX_FILTER_VALUE_LENGTH))
      return request.translate('A filter value may have at most %1 characters.', MAX_FILTER_VALUE_LENGTH);
    return undefined;
  }

  /** Gives a function that counts. It leaves out a facet that is not in use and would narrow nothing down. */
  async loadFacets(request: Request, scope: ListingScope): Promise<() => Facet[]> {
    const selection = await this.listing.select(request, scope);
    const counters = await Promise.all(this.sources.map((source) => source.load(request, scope, selection)));
    return () => {
      const total = selection.ids.length;
      const isUseful = ({ options }: Facet): boolean =>
        options.some(({ isChosen, count }) => isChosen || count < total);
      return counters.flatMap((count) => count()).filter(isUseful);
    };
  }
}
