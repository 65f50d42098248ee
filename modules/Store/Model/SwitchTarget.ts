import type { Request, Store } from 'vitrine';

/** Where a visitor lands on changing store. A module whose addresses differ by store adds a plugin. */
export default class SwitchTarget {
  /** The address of the requested page in `store`, or of that store's home page where it has no such page. */
  async getUrl(request: Request, store: Store): Promise<string> {
    return store.url('', { _direct: this.isRouted(request) ? request.path : '' });
  }

  /** A page that was reached through a router or a forward, such as the 404, has no address that stores share. */
  private isRouted({ action, path, store }: Request): boolean {
    if (!action) return false;
    const [frontName, controller = 'index', name = 'index'] = path.split('/').filter(Boolean);
    const hasFrontName = store.url(action.routeId) === `${store.basePath}${frontName}/`;
    return hasFrontName && action.fullName === `${action.routeId}_${controller}_${name}`.toLowerCase();
  }
}
