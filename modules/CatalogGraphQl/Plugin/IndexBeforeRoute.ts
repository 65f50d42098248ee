import CurrentIndex from 'Magento_Catalog/Model/Indexer/CurrentIndex';
import type { ResolveRequest } from 'Magento_GraphQl/Model/resolver';
import { inject } from 'vitrine';

/** Gives a new store its addresses before the first one is looked up. */
export default class IndexBeforeRoute {
  private readonly index = inject(CurrentIndex);

  async aroundResolve(_route: unknown, proceed: (request: ResolveRequest) => unknown, request: ResolveRequest) {
    await this.index.ensure(request.context);
    return proceed(request);
  }
}
