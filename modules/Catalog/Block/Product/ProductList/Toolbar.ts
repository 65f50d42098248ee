import { type Pagination, paginate } from 'Magento_Theme/Model/pagination';
import { Template } from 'vitrine';
import type ListProduct from '../ListProduct';
import { allowedLimits } from './list-state';

export interface Choice {
  readonly label: string;
  readonly url: string;
  readonly isCurrent: boolean;
}

/** Sorting and paging for the list that renders it, and that passes itself as the variable `list`. */
export default class Toolbar extends Template {
  protected override template = 'Magento_Catalog::product/list/toolbar.phtml';

  getAmount(): { first: number; last: number; total: number } {
    const { state, total } = this.list;
    return { first: (state.page - 1) * state.limit + 1, last: Math.min(state.page * state.limit, total), total };
  }

  getSortChoices(): Choice[] {
    const { list } = this;
    return list.sortings.map(({ order, direction, label }) => ({
      label: this.request.translate(label),
      url: list.getListUrl({ order, direction }),
      isCurrent: order === list.state.order && direction === list.state.direction,
    }));
  }

  /** None if the products fit on the smallest page. */
  getLimitChoices(): Choice[] {
    const { list } = this;
    const limits = allowedLimits(this.request.store);
    if (limits.length < 2 || list.total <= Math.min(...limits)) return [];
    return limits.map((limit) => ({
      label: String(limit),
      url: list.getListUrl({ limit }),
      isCurrent: limit === list.state.limit,
    }));
  }

  getPagination(): Pagination {
    const { list } = this;
    return paginate(list.state.page, Math.ceil(list.total / list.state.limit), (page) => list.getListUrl({ page }));
  }

  protected override getCacheKey(): string {
    const { list, request, variables } = this;
    return `${list.name} ${variables.position} ${list.total} ${request.path}?${request.query}`;
  }

  private get list(): ListProduct {
    if (!this.variables.list)
      throw new Error("Render it from a product list: getChildHtml('toolbar', { list: block }).");
    return this.variables.list as ListProduct;
  }
}
