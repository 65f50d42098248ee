import CategoryRepository from 'Magento_Catalog/Model/CategoryRepository';
import Execution from 'Magento_GraphQl/Model/Execution';
import type { ResolveRequest, Resolver } from 'Magento_GraphQl/Model/resolver';
import {
  type EqualFilter,
  type Paging,
  pageFacts,
  readPaging,
  toUid,
  wantedValues,
} from 'Magento_GraphQl/Model/values';
import { inject } from 'vitrine';
import { categoryValue, rootValue } from '../Value/category';
import { LISTING_COST } from './Products';

type Filters = Readonly<Record<string, (EqualFilter & { match?: string | null }) | null | undefined>>;

interface Args extends Paging {
  readonly filters?: Filters | null;
}

interface Candidate {
  readonly id: number;
  readonly parentId?: number;
  readonly name?: string;
  readonly urlKey?: string;
  readonly urlPath?: string;
}

function matches({ id, parentId = 0, name = '', urlKey, urlPath }: Candidate, filters: Filters): boolean {
  const fields = {
    ids: String(id),
    category_uid: toUid(id),
    parent_id: String(parentId),
    parent_category_uid: toUid(parentId),
    url_key: urlKey,
    url_path: urlPath,
  };
  return (
    name.toLowerCase().includes(filters.name?.match?.toLowerCase() ?? '') &&
    Object.entries(fields).every(([field, own]) => wantedValues(filters[field])?.some((value) => value === own) ?? true)
  );
}

/** `categories`, and `categoryList`, which is its items alone. */
export default class Categories implements Resolver<unknown, Args> {
  private readonly categories = inject(CategoryRepository);

  async resolve({ args, context, info }: ResolveRequest<unknown, Args>) {
    Execution.of(context).spend(LISTING_COST);
    const paging = readPaging(args);
    const filters = args.filters ?? {};
    const { rootId, topLevel, byId } = await this.categories.getTree(context);
    const [rootName] = [...(await this.categories.getIdsByPath(context))].find(([, id]) => id === rootId) ?? [];
    const hasRoot = rootId !== undefined && matches({ id: rootId, name: rootName }, filters);
    const others = Object.keys(filters).length
      ? [...byId.values()].filter((category) => matches(category, filters))
      : [];
    const found = [
      ...(hasRoot ? [rootValue(context, rootId, rootName, topLevel)] : []),
      ...others.map((category) => categoryValue(context, category)),
    ];
    const facts = pageFacts(paging, found.length);
    const items = found.slice((paging.page - 1) * paging.pageSize, paging.page * paging.pageSize);
    return info.fieldName === 'categoryList' ? items : { ...facts, items };
  }
}
