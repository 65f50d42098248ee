import type Category from 'Magento_Catalog/Model/Category';
import CategoryRepository from 'Magento_Catalog/Model/CategoryRepository';
import CategoryFilter from 'Magento_Catalog/Model/Listing/CategoryFilter';
import type { Filters, ListingScope } from 'Magento_Catalog/Model/Listing/query';
import type Selection from 'Magento_Catalog/Model/Listing/Selection';
import { inject, type Request } from 'vitrine';
import type { Facet, FacetOption, FacetSource } from '../Facet';

/** Leads down the tree: it offers the chosen category with its children, or with its siblings if it has none. */
export default class CategoryFacet implements FacetSource {
  private readonly categories = inject(CategoryRepository);
  private readonly filter = inject(CategoryFilter);

  async read(request: Request): Promise<Filters> {
    const id = request.integerParam('cat');
    return id && (await this.categories.getById(request, id)) ? { cat: [String(id)] } : {};
  }

  async load(request: Request, scope: ListingScope, selection: Selection): Promise<() => Facet[]> {
    const tree = await this.categories.getTree(request);
    const childrenOf = (id = 0): readonly Category[] => tree.byId.get(id)?.children ?? tree.topLevel;
    const chosen = tree.byId.get(Number(scope.filters?.cat?.[0]));
    const level = chosen?.children.length
      ? [chosen, ...chosen.children]
      : childrenOf(chosen?.parentId ?? scope.categoryId);
    return () => {
      const options = this.optionsFor(selection, level, chosen);
      return [{ param: 'cat', label: request.translate('Category'), options, isSingle: true }];
    };
  }

  private optionsFor(selection: Selection, level: readonly Category[], chosen?: Category): FacetOption[] {
    const offered = level.filter((category) => category.isInMenu || category === chosen);
    const counts = this.filter.count(
      selection,
      offered.map(({ id }) => id),
    );
    const options = offered
      .map(({ id, name }, at) => ({
        value: String(id),
        label: name,
        count: counts[at] ?? 0,
        isChosen: id === chosen?.id,
      }))
      .filter(({ count, isChosen }) => count || isChosen);
    // One category that has everything is no choice, but its children may be.
    const whole = !chosen && options.length === 1 && offered[counts.indexOf(selection.ids.length)];
    return whole ? this.optionsFor(selection, whole.children) : options;
  }
}
