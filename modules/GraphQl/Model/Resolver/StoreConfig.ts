import { argument } from 'vitrine';
import type { ResolveRequest, Resolver } from '../resolver';
import { absoluteUrl } from '../values';

export default class StoreConfig implements Resolver {
  /** The settings that anyone may read: a configuration path for each field. */
  private readonly paths = Object.entries(argument<Record<string, string>>('paths', {}));

  resolve({ context }: ResolveRequest) {
    const { store } = context;
    const copyright = store.config('design/footer/copyright') || `© ${store.config('general/store_information/name')}`;
    return {
      store_code: store.code,
      store_name: store.name,
      website_code: store.website,
      is_default_store: store.isDefault,
      locale: store.locale,
      timezone: store.timeZone,
      base_url: absoluteUrl(context, '/'),
      base_link_url: absoluteUrl(context, store.basePath),
      base_media_url: absoluteUrl(context, store.mediaUrl('')),
      base_static_url: absoluteUrl(context, store.config('web/unsecure/base_static_url') || '/static/'),
      welcome: store.config('design/header/welcome') ?? '',
      copyright: copyright.replaceAll('{YYYY}', String(context.now.getUTCFullYear())),
      ...Object.fromEntries(this.paths.map(([field, path]) => [field, store.config(path)])),
    };
  }
}
