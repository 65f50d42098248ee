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

  override async load(): Promise<void> {
    const list = this.layout.getBlock(String(this.getData('list_block')));
    if (!(list instanceof ListProduct)) return;
    this.list = list;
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
    return this.urlWith({ [param]: wanted.map(({ value }) => value) });
  }

  getClearUrl(): string {
    return this.urlWith(Object.fromEntries(Object.keys(currentFilters(this.request) ?? {}).map((name) => [name, []])));
  }

  protected override getCacheKey(): string | undefined {
    return this.list && `${this.urlWith({})} ${JSON.stringify(this.list.getQuery())}`;
  }

  private urlWith(filters: Record<string, string[]>): string {
    return `${this.list?.getListUrl({}, filters)}${ANCHOR}`;
  }
}
