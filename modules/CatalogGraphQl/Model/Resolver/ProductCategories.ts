import CategoryRepository from 'Magento_Catalog/Model/CategoryRepository';
import type { ResolveRequest, Resolver } from 'Magento_GraphQl/Model/resolver';
import { inject } from 'vitrine';
import { categoryValue } from '../Value/category';
import type { ProductValue } from '../Value/product';

/** The categories that list the product: its own, and the anchors above them. */
export default class ProductCategories implements Resolver<ProductValue> {
  private readonly categories = inject(CategoryRepository);

  async resolve({ value, context }: ResolveRequest<ProductValue>) {
    const { byId } = await this.categories.getTree(context);
    const own = value.model.categoryIds.flatMap((id) => byId.get(id) ?? []);
    const all = new Set(
      own.flatMap((category) => [...category.ancestors.filter(({ isAnchor }) => isAnchor), category]),
    );
    return [...all].map((category) => categoryValue(context, category));
  }
}
