import { Template } from 'vitrine';

export default class Footer extends Template {
  /** `design/footer/copyright`, where `{YYYY}` stands for the year, or else the shop's name. */
  getCopyright(): string {
    const { store, now } = this.request;
    const text = store.config('design/footer/copyright') || `© ${store.config('general/store_information/name') ?? ''}`;
    if (!text.includes('{YYYY}')) return text;
    const year = now.getUTCFullYear();
    this.request.dependencies.expireAt(Date.UTC(year + 1));
    return text.replaceAll('{YYYY}', String(year));
  }
}
