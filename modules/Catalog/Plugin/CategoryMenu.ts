import type Menu from 'Magento_Theme/Model/Menu';
import type { MenuItem } from 'Magento_Theme/Model/Menu';
import { inject, type Request } from 'vitrine';
import { categoryTrail, currentCategory } from '../Controller/page-subject';
import type Category from '../Model/Category';
import CategoryRepository from '../Model/CategoryRepository';

/** Puts the categories at the start of the main menu, down to `catalog/navigation/max_depth` levels. */
export default class CategoryMenu {
  private readonly categories = inject(CategoryRepository);

  async afterGetItems(_menu: Menu, others: readonly MenuItem[], request: Request): Promise<MenuItem[]> {
    const tree = await this.categories.getTree(request);
    const maxDepth = Number(request.store.config('catalog/navigation/max_depth')) || Number.POSITIVE_INFINITY;
    const trailIds = categoryTrail(request, tree).map(({ id }) => id);
    const currentId = currentCategory(request)?.id;
    const itemsOf = (categories: readonly Category[]): MenuItem[] =>
      categories
        .filter(({ isInMenu, ancestors }) => isInMenu && ancestors.length < maxDepth)
        .map(({ id, name, url, children }) => ({
          name,
          url,
          isCurrent: id === currentId,
          hasCurrent: id !== currentId && trailIds.includes(id),
          children: itemsOf(children),
        }));
    return [...itemsOf(tree.topLevel), ...others];
  }
}
