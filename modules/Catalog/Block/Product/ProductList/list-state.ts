import type { Request, Store } from 'vitrine';

export type Direction = 'asc' | 'desc';

/** An entry of the sorter. `order` is a `sort` that `ProductListing` knows. */
export interface Sorting {
  readonly order: string;
  readonly direction: Direction;
  readonly label: string;
}

/** How the visitor asked to see a list. */
export interface ListState {
  readonly order: string;
  readonly direction: Direction;
  readonly limit: number;
  readonly page: number;
}

const FALLBACK_LIMIT = 12;

const isPageSize = (size: number): boolean => Number.isInteger(size) && size > 0;

export function defaultState(store: Store): ListState {
  const limit = Number(store.config('catalog/frontend/grid_per_page'));
  const order = store.config('catalog/frontend/default_sort_by') || 'position';
  return { order, direction: 'asc', limit: isPageSize(limit) ? limit : FALLBACK_LIMIT, page: 1 };
}

export function allowedLimits(store: Store): number[] {
  const listed = (store.config('catalog/frontend/grid_per_page_values') ?? '').split(',').map(Number);
  return [...new Set([defaultState(store).limit, ...listed.filter(isPageSize)])].sort((a, b) => a - b);
}

/** A value that is not on offer counts as not given, and a page past the end as the last one. */
export function readState(
  request: Request,
  defaults: ListState,
  sortings: readonly Sorting[],
  total: number,
): ListState {
  const askedLimit = request.integerParam('product_list_limit');
  const limit = allowedLimits(request.store).find((allowed) => allowed === askedLimit) ?? defaults.limit;
  return {
    order: sortings.find(({ order }) => order === request.param('product_list_order'))?.order ?? defaults.order,
    direction: request.param('product_list_dir')?.toLowerCase() === 'desc' ? 'desc' : 'asc',
    limit,
    page: Math.max(1, Math.min(request.integerParam('p') ?? 1, Math.ceil(total / limit))),
  };
}

/** Magento's query parameters for a state, without those at their default. */
export function stateParams(defaults: ListState, state: ListState): Record<string, string | number | undefined> {
  const unlessDefault = (key: keyof ListState) => (state[key] === defaults[key] ? undefined : state[key]);
  return {
    p: unlessDefault('page'),
    product_list_order: unlessDefault('order'),
    product_list_dir: unlessDefault('direction'),
    product_list_limit: unlessDefault('limit'),
  };
}
