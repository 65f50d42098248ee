import { fail } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/suggest';
import type { Project } from '../project/project';
import { isFlagSet, type ScopeConfig } from '../project/scope-config';
import { buildRoutePath, encodePath, type UrlParams } from './url';

interface StoreSetup {
  readonly code: string;
  readonly name: string;
  readonly website: string;
  readonly isDefault: boolean;
  readonly config: ScopeConfig;
  frontNameOf(routeId: string): string;
}

const MAX_PLAIN_URLS = 1000;

/** A store view: one language, currency and theme. */
export class Store {
  readonly code: string;
  readonly name: string;
  /** The code of its website. */
  readonly website: string;
  readonly isDefault: boolean;
  /** `/` for the default store, `/CODE/` for the others. */
  readonly basePath: string;
  private readonly plainUrls = new Map<string, string>();

  constructor(private readonly setup: StoreSetup) {
    this.code = setup.code;
    this.name = setup.name;
    this.website = setup.website;
    this.isDefault = setup.isDefault;
    this.basePath = setup.isDefault ? '/' : `/${setup.code}/`;
  }

  /** As `de_DE`. */
  get locale(): string {
    return this.config('general/locale/code') || 'en_US';
  }

  /** The locale as `Intl` and HTML write it: `de-DE`. */
  get languageTag(): string {
    return this.locale.replaceAll('_', '-');
  }

  get timeZone(): string {
    return this.config('general/locale/timezone') || 'UTC';
  }

  config(path: string): string | undefined {
    return this.setup.config.values('stores', this.code).get(path);
  }

  isSetFlag(path: string): boolean {
    return isFlagSet(this.config(path));
  }

  /**
   * The address of a controller. Addresses start at the site's root, so no page depends on the Host header.
   *
   * @example store.url('checkout/cart/add', { product: 7, _query: { qty: 2 } }) // /checkout/cart/add/product/7/?qty=2
   */
  url(route = '', params?: UrlParams): string {
    if (params) return this.basePath + buildRoutePath(route, params, this.setup.frontNameOf);
    let url = this.plainUrls.get(route);
    if (!url) {
      url = this.url(route, {});
      if (this.plainUrls.size < MAX_PLAIN_URLS) this.plainUrls.set(route, url);
    }
    return url;
  }

  /** The address of a file under pub/media. */
  mediaUrl(path: string): string {
    return (this.config('web/unsecure/base_media_url') || '/media/') + encodePath(path);
  }
}

export class StoreManager {
  /** The default store first. */
  readonly all: readonly Store[];
  readonly default: Store;

  constructor(project: Project, config: ScopeConfig, frontNameOf: (routeId: string) => string) {
    this.all = Object.entries(project.settings.stores).map(
      ([code, store], index) => new Store({ ...store, code, isDefault: index === 0, config, frontNameOf }),
    );
    this.default = this.all[0] ?? fail('store/none', 'The project has no store.');
  }

  find(code: string): Store | undefined {
    return this.all.find((store) => store.code === code);
  }

  get(code: string): Store {
    const store = this.find(code);
    if (store) return store;
    const codes = this.all.map((known) => known.code);
    const remedy = didYouMean(code, codes) ?? `The stores in app/etc/config.json are: ${codes.join(', ')}.`;
    return fail('store/unknown', `There is no store "${code}".`, undefined, remedy);
  }
}
