import ListProduct from 'Magento_Catalog/Block/Product/ListProduct';
import { inject, Template } from 'vitrine';
import type { Facet, FacetOption } from '../Model/Facet';
import Layer, { currentFilters } from '../Model/Layer';

/** Links lead back here, so that neither the eye nor the keyboard has to start from the top of the page again. */
const ANCHOR = '#layered-filter-block';

/** The filters of the product list that the argument `list_block` names. */
export default class Navigation extends Template {
  protected override template = 'Magento_LayeredNavigation::layer/view.phtml';
  private readonly layer = inject(Layer);
  private list?: ListProduct;
  private countFacets?: () => Facet[];
  private facets?: Facet[];
  /** By the parameter that each lacks. A page has too many links to build each from nothing. */
  private readonly urlsWithout = new Map<string, string>();

  override async load(): Promise<void> {
    const list = this.layout.getBlock(String(this.getData('list_block')));
    if (!(list instanceof ListProduct)) return;
    this.list = list;
    // A phone shows the filters above the list, though they follow it in the markup. Painting earlier would jump.
    this.pageConfig.links.push({ rel: 'expect', href: ANCHOR, blocking: 'render' });
    this.countFacets = await this.layer.loadFacets(this.request, list.getQuery());
  }

  getFilters(): Facet[] {
    this.facets ??= this.countFacets?.() ?? [];
    return this.facets;
  }

  getActiveFilters(): { filter: Facet; option: FacetOption }[] {
    return this.getFilters().flatMap((filter) =>
      filter.options.filter(({ isChosen }) => isChosen).map((option) => ({ filter, option })),
    );
  }

  isActive({ options }: Facet): boolean {
    return options.some(({ isChosen }) => isChosen);
  }

  /** The address with this option chosen, or given up if it is chosen now. */
  getToggleUrl({ param, options, isSingle }: Facet, option: FacetOption): string {
    const wanted = options.filter((other) => (other === option ? !other.isChosen : other.isChosen && !isSingle));
    const others = this.urlsWithout.get(param) ?? this.urlWithout([param]);
    this.urlsWithout.set(param, others);
    const own = wanted.map(({ value }) => `${param}=${encodeURIComponent(value.toWellFormed())}`).join('&');
    return `${others}${own && (others.includes('?') ? '&' : '?')}${own}${ANCHOR}`;
  }

  getClearUrl(): string {
    return this.urlWithout(Object.keys(currentFilters(this.request) ?? {})) + ANCHOR;
  }

  protected override getCacheKey(): string | undefined {
    return this.list && `${this.urlWithout([])} ${JSON.stringify(this.list.getQuery())}`;
  }

  private urlWithout(params: readonly string[]): string {
    return this.list?.getListUrl({}, Object.fromEntries(params.map((param) => [param, undefined]))) ?? '';
  }
}
