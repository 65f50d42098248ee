import { type Controller, inject, type Request, Result } from 'vitrine';
import type Category from '../../Model/Category';
import CategoryRepository from '../../Model/CategoryRepository';
import { metaDescriptionFrom } from '../meta-description';

function handlesOf({ id, isAnchor, children }: Category): string[] {
  const type = `type_${isAnchor ? 'layered' : 'default'}`;
  const leaf = children.length ? [] : [`${type}_without_children`];
  return [type, ...leaf, 'displaymode_products', `id_${id}`].map((suffix) => `catalog_category_view_${suffix}`);
}

export default class View implements Controller {
  private readonly categories = inject(CategoryRepository);

  async execute(request: Request): Promise<Result> {
    const category = await this.categories.getById(request, request.integerParam('id') ?? 0);
    if (!category) return Result.notFound();
    request.registry.set('current_category', category);
    return Result.page({
      handles: handlesOf(category),
      title: category.metaTitle || [category, ...category.ancestors.toReversed()].map(({ name }) => name).join(' - '),
      meta: { description: category.metaDescription || metaDescriptionFrom(category.description) },
      bodyClasses: ['page-products', `categorypath-${category.urlPath}`, `category-${category.urlKey}`],
    });
  }
}
