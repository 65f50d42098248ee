import { refuse } from 'Vitrine_ServiceContract/Model/admin-values';
import { inject, type Queryable } from 'vitrine';
import { isComposite, skuKey } from '../../Product/data';
import ProductStorage, { type StoredProduct } from '../../ProductStorage';

/** Finds the products that a field names, and refuses a SKU that it cannot name. */
export default class LinkedProducts {
  private readonly storage = inject(ProductStorage);

  async find(db: Queryable, field: string, skus: readonly string[]): Promise<StoredProduct[]> {
    const found = await this.storage.bySkus(db, skus);
    return skus.map((sku) => found.get(skuKey(sku)) ?? refuse(field, 'There is no product "%sku".', { sku }));
  }

  async findChildren(db: Queryable, field: string, skus: readonly string[]): Promise<StoredProduct[]> {
    const children = await this.find(db, field, skus);
    for (const [index, child] of children.entries()) {
      const { sku } = child;
      if (isComposite(child.type))
        refuse(field, '"%sku" is made of other products, and cannot be part of one.', { sku });
      if (children.indexOf(child) !== index) refuse(field, '"%sku" is listed twice.', { sku });
    }
    return children;
  }
}
