import Switcher, { type StoreLink } from 'Magento_Store/Block/Switcher';
import BaseUrl from 'Magento_Store/Model/BaseUrl';
import Breadcrumbs from 'Magento_Theme/Block/Html/Breadcrumbs';
import { Images, inject, type MediaImage, StoreManager } from 'vitrine';

export interface Alternate {
  readonly hreflang: string;
  readonly href: string;
}

/** A schema.org object. */
export type Thing = Readonly<Record<string, unknown>>;

/** What a page tells search engines and link previews. There is a subclass for each kind of page. */
export default abstract class Head extends Switcher {
  protected override template = 'Vitrine_Seo::head.phtml';
  private readonly baseUrl = inject(BaseUrl);
  private readonly images = inject(Images);
  private readonly allStores = inject(StoreManager);

  /** The page's one proper address, from the site's root. */
  protected abstract getPath(): string;

  /** The address of the picture for previews. */
  abstract getImageUrl(): string | undefined;

  getUrl(): string {
    return this.absolute(this.getPath());
  }

  /** If not, a canonical link or alternates would contradict the robots tag. */
  isIndexed(): boolean {
    return !/noindex/i.test(this.pageConfig.meta.get('robots') ?? '');
  }

  hasCanonicalLink(): boolean {
    return this.isIndexed();
  }

  /** The same page in each language. Of stores with one locale the first counts, so that all pages agree. */
  getAlternates(): Alternate[] {
    const links = this.getTranslations().filter(
      (link, index, all) => all.findIndex(({ languageTag }) => languageTag === link.languageTag) === index,
    );
    const [first, second] = links;
    if (!first || !second || !this.isIndexed() || !links.some(({ isCurrent }) => isCurrent)) return [];
    return [...links, { ...first, languageTag: 'x-default' }].map(({ code, languageTag, url }) => ({
      hreflang: languageTag,
      href: this.baseUrl.absolute(this.allStores.get(code), url),
    }));
  }

  /** For JSON-LD. A plugin may add to it. */
  getThings(): Thing[] {
    const breadcrumbs = this.layout.getBlock('breadcrumbs');
    const crumbs = breadcrumbs instanceof Breadcrumbs ? breadcrumbs.getCrumbs() : [];
    const itemListElement = crumbs.map(({ label, link }, index) => ({
      '@type': 'ListItem',
      position: index + 1,
      name: label,
      item: link && this.absolute(link),
    }));
    return crumbs.length > 1 ? [{ '@type': 'BreadcrumbList', itemListElement }] : [];
  }

  /** The switcher leads to the home page of a store that lacks this page, which is no translation of it. */
  protected getTranslations(): readonly StoreLink[] {
    return this.stores.filter(({ code, url }) => url !== this.allStores.get(code).basePath);
  }

  protected absolute(url: string): string {
    return this.baseUrl.absolute(this.request.store, url);
  }

  protected imageUrl(id: string, image: MediaImage | string | undefined): string | undefined {
    const resized = this.images.size(this.request.store, id).of(image);
    return resized && this.absolute(resized.src);
  }
}
