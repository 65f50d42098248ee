import type Category from 'Magento_Catalog/Model/Category';
import { absoluteUrl, toUid } from 'Magento_GraphQl/Model/values';
import type { Request } from 'vitrine';

/** What the resolvers of a category's fields get as `value`. The root has no `model`. */
export interface CategoryValue {
  readonly id: number;
  readonly model?: Category;
}

const levelOf = ({ ancestors }: Category): number => ancestors.length + 2;

const commonFields = (request: Request, id: number, children: readonly Category[]) => ({
  __typename: 'CategoryTree',
  type: 'CATEGORY',
  redirect_code: 0,
  id,
  uid: toUid(id),
  url_suffix: request.store.config('catalog/seo/category_url_suffix') ?? '',
  children_count: children.length,
  children: (): CategoryValue[] => children.map((child) => categoryValue(request, child)),
});

export function rootValue(request: Request, id: number, name: string | undefined, children: readonly Category[]) {
  return {
    ...commonFields(request, id, children),
    name,
    path: id,
    level: 1,
    position: 1,
    include_in_menu: 1,
    is_anchor: 1,
  };
}

export function categoryValue(request: Request, category: Category): CategoryValue & Record<string, unknown> {
  const { id, ancestors, image } = category;
  const common = commonFields(request, id, category.children);
  const breadcrumbs = () =>
    ancestors.map((ancestor) => ({
      category_uid: toUid(ancestor.id),
      category_name: ancestor.name,
      category_level: levelOf(ancestor),
      category_url_key: ancestor.urlKey,
      category_url_path: ancestor.urlPath,
    }));
  return {
    ...common,
    model: category,
    name: category.name,
    description: String(category.description) || null,
    image: image && absoluteUrl(request, image.url),
    relative_url: category.urlPath + common.url_suffix,
    url_key: category.urlKey,
    url_path: category.urlPath,
    path: [...[...ancestors, category].map((step) => step.parentId), id].join('/'),
    level: levelOf(category),
    position: category.position,
    include_in_menu: Number(category.isInMenu),
    is_anchor: Number(category.isAnchor),
    meta_title: category.metaTitle,
    meta_description: category.metaDescription,
    breadcrumbs: ancestors.length ? breadcrumbs : null,
  };
}
