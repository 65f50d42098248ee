import type { ListingQuery, ListingScope } from 'Magento_Catalog/Model/Listing/query';
import ProductListing from 'Magento_Catalog/Model/ProductListing';
import Execution from 'Magento_GraphQl/Model/Execution';
import type { ResolveRequest, Resolver } from 'Magento_GraphQl/Model/resolver';
import { type Paging, pageFacts, readPaging } from 'Magento_GraphQl/Model/values';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { inject, type Request } from 'vitrine';
import ScopeReader, { type ProductFilter } from '../Listing/ScopeReader';
import type { CategoryValue } from '../Value/category';
import { productValue } from '../Value/product';

interface Args extends Paging {
  readonly search?: string | null;
  readonly filter?: ProductFilter | null;
  readonly sort?: Readonly<Record<string, 'ASC' | 'DESC' | null>> | null;
}

export const LISTING_COST = 500;
const PRODUCT_COST = 20;

const defaultSortOf = ({ store }: Request): string => store.config('catalog/frontend/default_sort_by') || 'position';

function orderOf(request: Request, { sort }: Args, { text }: ListingScope): Pick<ListingQuery, 'sort' | 'direction'> {
  const [field, direction] = Object.entries(sort ?? {}).find(([, given]) => given) ?? [];
  return {
    sort: field ?? (text ? 'relevance' : defaultSortOf(request)),
    direction: direction === 'DESC' ? 'desc' : 'asc',
  };
}

/** `Query.products`, and the `products` of a category. */
export default class Products implements Resolver<CategoryValue | undefined, Args> {
  private readonly listing = inject(ProductListing);
  private readonly scopes = inject(ScopeReader);

  async resolve({ value: category, args, context }: ResolveRequest<CategoryValue | undefined, Args>) {
    if (!category && typeof args.search !== 'string' && !args.filter)
      throw new ServiceError('input', "'search' or 'filter' input argument is required.");
    const paging = readPaging(args);
    Execution.of(context).spend(LISTING_COST + paging.pageSize * PRODUCT_COST);
    const scope = category
      ? { categoryId: category.model?.id }
      : await this.scopes.read(context, args.search ?? '', args.filter ?? {});
    const { products, total } = await this.listing.find(context, {
      ...scope,
      ...paging,
      ...orderOf(context, args, scope),
    });
    const labels = {
      position: context.translate('Position'),
      name: context.translate('Product Name'),
      price: context.translate('Price'),
    };
    return {
      ...pageFacts(paging, total),
      scope,
      items: () => products.map((product) => productValue(context, product)),
      sort_fields: {
        default: defaultSortOf(context),
        options: Object.entries(labels).map(([value, label]) => ({ value, label })),
      },
    };
  }
}
