import { inject, Logger, type Store } from 'vitrine';

const SETTINGS = ['web/secure/base_url', 'web/unsecure/base_url'];

/** The scheme and host that `text` names, if it is a web address. */
export function originOf(text: string): string | undefined {
  return /^https?:\/\//i.test(text) && URL.canParse(text) ? new URL(text).origin : undefined;
}

/** The shop's public address, for what is read elsewhere. It is a setting, since anyone can forge a Host header. */
export default class BaseUrl {
  private readonly logger = inject(Logger);
  private readonly origins = new Map<string, string | undefined>();

  /** As `https://shop.example`; nothing until it is set. */
  origin(store: Store): string | undefined {
    // Magento's own default is the placeholder {{unsecure_base_url}}.
    const text = SETTINGS.map((path) => store.config(path)).find((value) => value && !value.startsWith('{{'));
    if (text && !this.origins.has(text)) this.origins.set(text, this.read(text));
    return text && this.origins.get(text);
  }

  /** An address of the shop with the origin before it, or as it is if there is none. */
  absolute(store: Store, url: string): string {
    return /^\/(?!\/)/.test(url) ? (this.origin(store) ?? '') + url : url;
  }

  private read(text: string): string | undefined {
    const origin = originOf(text);
    if (!origin) this.logger.warn(`The base_url "${text}" is ignored: write it as https://shop.example/.`);
    return origin;
  }
}
