import type { Request } from 'vitrine';
import type Category from '../Model/Category';
import type { CategoryTree } from '../Model/Category';
import type Product from '../Model/Product';

export const currentProduct = (request: Request): Product | undefined =>
  request.registry.get('current_product') as Product | undefined;

export const currentCategory = (request: Request): Category | undefined =>
  request.registry.get('current_category') as Category | undefined;

/** The categories that lead to this page: to a product, the longest such path, and one in the menu if possible. */
export function categoryTrail(request: Request, tree: CategoryTree): readonly Category[] {
  const category = currentCategory(request);
  const ends = category
    ? [category]
    : (currentProduct(request)?.categoryIds ?? []).flatMap((id) => tree.byId.get(id) ?? []);
  const trails = ends.map((end) => [...end.ancestors, end]);
  const menuRank = (trail: readonly Category[]): number => Number(trail.every(({ isInMenu }) => isInMenu));
  return trails.sort((a, b) => menuRank(b) - menuRank(a) || b.length - a.length)[0] ?? [];
}
