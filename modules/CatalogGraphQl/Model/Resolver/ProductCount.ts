import ProductListing from 'Magento_Catalog/Model/ProductListing';
import type { ResolveRequest, Resolver } from 'Magento_GraphQl/Model/resolver';
import { inject } from 'vitrine';
import type { CategoryValue } from '../Value/category';

export default class ProductCount implements Resolver<CategoryValue> {
  private readonly listing = inject(ProductListing);

  resolve({ value, context }: ResolveRequest<CategoryValue>) {
    return this.listing.count(context, { categoryId: value.model?.id });
  }
}
