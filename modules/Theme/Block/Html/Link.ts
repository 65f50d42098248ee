import { Template } from 'vitrine';

const withoutEndSlash = (url: string): string => url.replace(/\/$/, '');

/** An item of a link list, from the arguments `label` and `path`: a route or a whole address. */
export default class Link extends Template {
  protected override template = 'Magento_Theme::html/link.phtml';

  getHref(): string {
    const path = String(this.getData('path', ''));
    return /^(\/|#|[a-z]+:)/i.test(path) ? path : this.request.store.url(path);
  }

  isCurrent(): boolean {
    const { store, path } = this.request;
    return withoutEndSlash(this.getHref()) === withoutEndSlash(store.url('', { _direct: path }));
  }
}
