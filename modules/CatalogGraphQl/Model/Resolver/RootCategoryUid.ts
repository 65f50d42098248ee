import CategoryRepository from 'Magento_Catalog/Model/CategoryRepository';
import type { ResolveRequest, Resolver } from 'Magento_GraphQl/Model/resolver';
import { toUid } from 'Magento_GraphQl/Model/values';
import { inject } from 'vitrine';

export default class RootCategoryUid implements Resolver {
  private readonly categories = inject(CategoryRepository);

  async resolve({ context }: ResolveRequest) {
    const { rootId } = await this.categories.getTree(context);
    return rootId && toUid(rootId);
  }
}
