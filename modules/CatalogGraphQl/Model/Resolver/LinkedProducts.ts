import ProductRepository from 'Magento_Catalog/Model/ProductRepository';
import Execution from 'Magento_GraphQl/Model/Execution';
import type { BatchResolver, ResolveRequest } from 'Magento_GraphQl/Model/resolver';
import { inject, type Request } from 'vitrine';
import { type ProductValue, productValue } from '../Value/product';

const LINKS = {
  related_products: 'relatedIds',
  upsell_products: 'upsellIds',
  crosssell_products: 'crosssellIds',
} as const;

export default class LinkedProducts implements BatchResolver<ProductValue> {
  private readonly products = inject(ProductRepository);

  async resolveBatch(context: Request, requests: readonly ResolveRequest<ProductValue>[]) {
    const lists = requests.map(({ value, info }) => value.model[LINKS[info.fieldName as keyof typeof LINKS]]);
    // Before they are made: each level of links multiplies the one before.
    Execution.of(context).spend(lists.flat().length * 5);
    const found = await this.products.getByIds(context, [...new Set(lists.flat())]);
    const showsSoldOut = context.store.isSetFlag('cataloginventory/options/show_out_of_stock');
    const shown = found.filter((product) => product.isVisible && (showsSoldOut || product.isSalable));
    const values = new Map(shown.map((product) => [product.id, productValue(context, product)]));
    return lists.map((ids) => ids.flatMap((id) => values.get(id) ?? []));
  }
}
