import type { Context } from 'vitrine';
import type CatalogChange from '../CatalogChange';
import type { CategoryTree } from '../Category';
import type { ProductNode } from '../Product/graph';

/** Gets each batch of changed products, once for each store. Listed in di.xml under `indexers` of `CatalogIndexer`. */
export interface ProductIndexer {
  /** Before every product is indexed anew. */
  clear?(change: CatalogChange): Promise<void>;
  update(change: CatalogChange, context: Context, tree: CategoryTree, nodes: readonly ProductNode[]): Promise<void>;
  /** After the last batch, for whatever it has held back. */
  finish?(change: CatalogChange): Promise<void>;
}
