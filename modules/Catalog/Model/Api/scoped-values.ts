import { type StoreScope, scopeOf } from 'Vitrine_ServiceContract/Model/scope';
import type { Request } from 'vitrine';
import type { ProductData, ProductValues, StoreValues } from '../Product/data';
import { withStoreValues } from '../Product/store-view';
import type { StoredProduct } from '../ProductStorage';

/** Whose values a request reads and writes. */
export interface Target {
  readonly scope: StoreScope;
  /** Empty for `all`. */
  readonly storeCode: string;
}

export function targetOf(request: Request): Target {
  const scope = scopeOf(request);
  return { scope, storeCode: scope === 'all' ? '' : request.store.code };
}

export function viewOf(product: StoredProduct, { storeCode }: Target): StoredProduct {
  const values = product.stores?.[storeCode];
  return values ? { ...withStoreValues(product, values), id: product.id } : product;
}

/** Writes to the store view if one is named. Otherwise the product takes the values, and the default store shows them. */
export function setValues(product: ProductData, { attributes, ...fields }: ProductValues, target: Target): void {
  const view: StoreValues = product.stores?.[target.storeCode] ?? {};
  if (target.scope === 'store') {
    for (const [field, value] of Object.entries(fields)) Object.assign(view, { [field]: value ?? null });
    if (attributes) view.attributes = { ...view.attributes, ...attributes };
    product.stores = { ...product.stores, [target.storeCode]: view };
    return;
  }
  Object.assign(product, fields);
  for (const field of Object.keys(fields)) delete view[field as keyof StoreValues];
  for (const [code, value] of Object.entries(attributes ?? {})) {
    product.attributes = { ...product.attributes, [code]: value };
    if (!value) delete product.attributes[code];
    delete view.attributes?.[code];
  }
}
