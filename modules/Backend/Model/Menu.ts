import { Area, childNamed, childrenNamed, didYouMean, fail, inject, type Request, requiredAttribute } from 'vitrine';

/** Where `request.registry` has the id of the entry to mark, if the address does not tell. */
export const ACTIVE_MENU = 'admin_active_menu';

export interface MenuItem {
  readonly id: string;
  /** Already translated. */
  readonly title: string;
  readonly icon?: string;
  /** Absent for an entry that only groups others. */
  readonly url?: string;
  readonly children: readonly MenuItem[];
}

export const flatten = (items: readonly MenuItem[]): MenuItem[] =>
  items.flatMap((item) => [item, ...flatten(item.children)]);

/** The entries of every module's menu.xml. */
export default class Menu {
  private readonly area = inject(Area);
  private readonly entries = this.read();

  /** The pages that the user may open, and the groups that hold any. */
  itemsFor(request: Request): readonly MenuItem[] {
    return request.once(this, () => this.below(request));
  }

  /** The entry that the page belongs to: the one that its controller names, or whose address shares most with it. */
  activeFor(request: Request): MenuItem | undefined {
    const items = flatten(this.itemsFor(request));
    const here = `${request.url('', { _direct: request.path })}/`;
    const above = items.filter(({ url }) => url && here.startsWith(url));
    const named = items.find(({ id }) => id === request.registry.get(ACTIVE_MENU));
    return named ?? above.sort((a, b) => (b.url?.length ?? 0) - (a.url?.length ?? 0))[0];
  }

  private below(request: Request, parent?: string): MenuItem[] {
    return this.entries
      .filter(({ attributes }) => attributes.parent === parent)
      .flatMap(({ attributes: { id = '', title = id, icon, action, resource = '', dependsOnConfig } }) => {
        if (dependsOnConfig && !request.store.isSetFlag(dependsOnConfig)) return [];
        const url = action && request.isAllowed?.(resource) ? request.url(action) : undefined;
        const children = this.below(request, id);
        return url || children.length ? { id, title: request.translate(title), icon, url, children } : [];
      });
  }

  private read() {
    const menu = childNamed(this.area.mergedXml('menu.xml'), 'menu');
    const instruction = (name: string, id: string) =>
      childrenNamed(menu, name).find(({ attributes }) => attributes.id === id);
    const added = childrenNamed(menu, 'add').map((entry) => ({
      ...entry,
      attributes: { ...entry.attributes, ...instruction('update', requiredAttribute(entry, 'id'))?.attributes },
    }));
    const ids = added.map(({ attributes }) => attributes.id ?? '');
    const entries = added.filter(({ attributes: { id = '', dependsOnModule } }) => {
      return !instruction('remove', id) && (!dependsOnModule || this.area.isModuleEnabled(dependsOnModule));
    });
    for (const entry of entries) {
      const { parent, action } = entry.attributes;
      if (parent && !ids.includes(parent))
        fail('menu/unknown-parent', `No menu.xml adds "${parent}".`, entry.source, didYouMean(parent, ids));
      if (action) requiredAttribute(entry, 'resource');
    }
    return entries.sort((a, b) => Number(a.attributes.sortOrder ?? 100) - Number(b.attributes.sortOrder ?? 100));
  }
}
