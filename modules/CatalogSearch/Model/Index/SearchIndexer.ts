import AttributeRepository from 'Magento_Catalog/Model/AttributeRepository';
import type CatalogChange from 'Magento_Catalog/Model/CatalogChange';
import type { CategoryTree } from 'Magento_Catalog/Model/Category';
import { offeredVariantValues, positionsOf } from 'Magento_Catalog/Model/Indexer/ListingIndexer';
import type { ProductIndexer } from 'Magento_Catalog/Model/Indexer/ProductIndexer';
import type { ProductNode } from 'Magento_Catalog/Model/Product/graph';
import { type Context, inject, type Store } from 'vitrine';
import Analyzer from '../Text/Analyzer';
import { termsOf } from './product-terms';
import SearchIndexWriter from './SearchIndexWriter';
import type { Terms } from './terms';

const isSearchable = ({ isActive, data }: ProductNode): boolean =>
  isActive && data.visibility !== 'none' && data.visibility !== 'catalog';

export default class SearchIndexer implements ProductIndexer {
  private readonly attributes = inject(AttributeRepository);

  async clear({ transaction }: CatalogChange): Promise<void> {
    await transaction.deleteFrom('catalogsearch_posting').execute();
    await transaction.deleteFrom('catalogsearch_document').execute();
  }

  async update(change: CatalogChange, { store }: Context, tree: CategoryTree, nodes: readonly ProductNode[]) {
    const analyzer = await Analyzer.of(store);
    const read = (node: ProductNode): Terms => {
      const attributes = [node.data.attributes ?? {}, ...offeredVariantValues(node, store)]
        .flatMap((values) => Object.entries(values))
        .filter(([code]) => !this.attributes.isInternal(code));
      return termsOf({ node, attributes, categoryIds: [...positionsOf(node, tree).keys()] }, analyzer);
    };
    const documents = new Map<number, Terms>(
      nodes.map((node) => [node.id, isSearchable(node) ? read(node) : new Map()]),
    );
    const writer = this.writersOf(change).get(store) ?? new SearchIndexWriter(change.transaction, store);
    this.writersOf(change).set(store, writer);
    await writer.write(documents);
  }

  async finish(change: CatalogChange): Promise<void> {
    for (const writer of this.writersOf(change).values()) await writer.finish();
  }

  private writersOf(change: CatalogChange): Map<Store, SearchIndexWriter> {
    return change.once(this, () => new Map());
  }
}
