import { inject, type Request, StoreManager } from 'vitrine';
import type { Section } from './read-structure';

export type ScopeType = 'default' | 'websites' | 'stores';

export interface Scope {
  readonly scope: ScopeType;
  readonly code: string;
  /** Already translated. */
  readonly label: string;
  /** The one that it inherits from. */
  readonly parent?: Scope;
}

const PARAMETERS = { default: undefined, websites: 'website', stores: 'store' } as const;

export function sectionUrl(request: Request, { id }: Section, scope?: Scope): string {
  const name = scope && PARAMETERS[scope.scope];
  return request.url('adminhtml/system_config/edit', { section: id, ...(name && { [name]: scope.code }) });
}

export default class Scopes {
  private readonly stores = inject(StoreManager);

  /** The default scope, then each website followed by its store views. */
  all(request: Request): readonly Scope[] {
    return request.once(this, () => {
      const root: Scope = { scope: 'default', code: '', label: request.translate('Default') };
      const websites = [...new Set(this.stores.all.map(({ website }) => website))];
      return [root, ...websites.flatMap((code) => this.ofWebsite(request, code, root))];
    });
  }

  /** The one that the address names; nothing for an unknown code. */
  current(request: Request): Scope | undefined {
    const { routeParams } = request;
    const type = (['stores', 'websites'] as const).find((candidate) => routeParams.has(PARAMETERS[candidate]));
    if (!type) return this.all(request)[0];
    return this.all(request).find(({ scope, code }) => scope === type && code === routeParams.get(PARAMETERS[type]));
  }

  private ofWebsite(request: Request, code: string, root: Scope): Scope[] {
    const parent: Scope = { scope: 'websites', code, label: request.translate('Website: %1', code), parent: root };
    const views = this.stores.all
      .filter(({ website }) => website === code)
      .map(
        ({ code, name }): Scope => ({
          scope: 'stores',
          code,
          label: request.translate('Store View: %1', name),
          parent,
        }),
      );
    return [parent, ...views];
  }
}
