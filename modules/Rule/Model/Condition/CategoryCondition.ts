import type Category from 'Magento_Catalog/Model/Category';
import CategoryRepository from 'Magento_Catalog/Model/CategoryRepository';
import { type Context, didYouMean, inject } from 'vitrine';
import type RuleNode from '../RuleNode';
import { readComparison, splitList } from './comparison';
import type { ConditionData } from './types';

const OPERATORS = ['==', '!=', '()', '!()', '{}', '!{}'];

const withDescendants = (category: Category): number[] => [category.id, ...category.children.flatMap(withDescendants)];

/** The `category_ids` part of product conditions. Ids differ between shops, so files name categories by path. */
export default class CategoryCondition {
  private readonly categories = inject(CategoryRepository);

  async read(node: RuleNode, context: Context): Promise<ConditionData> {
    const data = readComparison(node);
    node.get('operator').oneOf(OPERATORS);
    const idsByPath = await this.categories.getIdsByPath(context);
    const idOfPath = (path: RuleNode): number =>
      idsByPath.get(path.text()) ??
      path.refuse(
        'rules/unknown-category',
        `There is no category "${path.text()}".`,
        didYouMean(path.text(), idsByPath.keys()) ?? 'Import the catalog before the rules.',
      );
    const idOfId = (id: string): number => {
      const path = node.root.get('category_paths').get(id);
      if (!path.isEmpty) return idOfPath(path);
      if ([...idsByPath.values()].includes(Number(id))) return Number(id);
      const remedy = 'Name the categories in "category_paths", as "Default Category/Women/Tops".';
      return node.get('value').refuse('rules/unknown-category', `There is no category with the id ${id}.`, remedy);
    };
    const paths = node.get('category_paths').list();
    const ids = paths.length ? paths.map(idOfPath) : splitList(data.value).map(idOfId);
    return ids.length ? { ...data, value: ids.join(',') } : node.get('value').expected('a category');
  }

  /** The categories whose products count: an anchor stands for its descendants too, as in its listing. */
  async idsOf(data: ConditionData, context: Context): Promise<Set<number>> {
    const { byId } = await this.categories.getTree(context);
    return new Set(
      splitList(data.value).flatMap((id) => {
        const category = byId.get(Number(id));
        return category?.isAnchor ? withDescendants(category) : Number(id);
      }),
    );
  }
}
