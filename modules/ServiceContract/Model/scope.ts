import type { Request } from 'vitrine';

const KEY = 'api_store_scope';

/** What the address names: no store, `all`, or one store by its code. */
export type StoreScope = 'default' | 'all' | 'store';

export const scopeOf = (request: Request): StoreScope =>
  (request.registry.get(KEY) as StoreScope | undefined) ?? 'default';

export function setScope(request: Request, scope: StoreScope): void {
  request.registry.set(KEY, scope);
}
