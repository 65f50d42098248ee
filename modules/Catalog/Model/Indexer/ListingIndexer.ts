import { type Context, inject, type Store } from 'vitrine';
import { splitValues } from '../Attribute';
import AttributeRepository from '../AttributeRepository';
import AttributeWriter from '../AttributeWriter';
import type CatalogChange from '../CatalogChange';
import type { CategoryTree } from '../Category';
import { listingTag } from '../cache-tags';
import { IN_CATALOG, IN_SEARCH, type ListingEntry, MAX_FILTER_VALUE_LENGTH, SALABLE } from '../Listing/entry';
import { LISTING_INDEX, listingTable } from '../Listing/listing-format';
import { type ProductNode, variantsOf } from '../Product/graph';
import { isSalable } from '../Product/stock';
import { ALL_PRODUCTS } from '../tables';
import type { ProductIndexer } from './ProductIndexer';

const VISIBILITY_FLAGS = { none: 0, catalog: IN_CATALOG, search: IN_SEARCH, both: IN_CATALOG | IN_SEARCH };

/** Sorts without case or accents, and with 9 before 10. */
const nameKey = (name: string): string =>
  name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/\d+/g, (digits) => digits.padStart(8, '0'))
    .slice(0, 255)
    .toWellFormed();

/** The product's place in each category that lists it. Its own place in a category beats one that it inherits. */
export function positionsOf({ data }: ProductNode, tree: CategoryTree): Map<number, number> {
  const positions = new Map<number, number>();
  for (const [index, id] of (data.categoryIds ?? []).entries()) {
    const category = tree.byId.get(id);
    if (!category) continue;
    const position = data.categoryPositions?.[index] ?? 0;
    positions.set(id, position);
    for (const ancestor of category.ancestors)
      if (ancestor.isAnchor && !positions.has(ancestor.id)) positions.set(ancestor.id, position);
  }
  return positions;
}

/** What the variants on offer hold, their values on the axes included. */
export function offeredVariantValues(node: ProductNode, store: Store): Record<string, string>[] {
  const showsSoldOut = store.isSetFlag('cataloginventory/options/show_out_of_stock');
  return variantsOf(node)
    .filter(({ child }) => showsSoldOut || isSalable(child))
    .map(({ child, values }) => ({ ...child.data.attributes, ...values }));
}

function valueListsOf(node: ProductNode, store: Store, isFilterable: (code: string) => boolean): string[][] {
  const pairsOf = (values: Record<string, string>, isWanted = isFilterable): string[] =>
    Object.entries(values).flatMap(([code, text]) =>
      (isWanted(code) ? splitValues(text) : [])
        .filter((value) => value.length <= MAX_FILTER_VALUE_LENGTH)
        .map((value) => `${code}=${value}`),
    );
  // On an axis, only what can be bought counts.
  const axes = node.data.variants?.[0]?.values ?? {};
  const own = pairsOf(node.data.attributes ?? {}, (code) => isFilterable(code) && !Object.hasOwn(axes, code));
  const variants = offeredVariantValues(node, store).map((values) =>
    pairsOf(values).filter((pair) => !own.includes(pair)),
  );
  return [own, ...variants];
}

/** Keeps what listings select and sort by. */
export default class ListingIndexer implements ProductIndexer {
  private readonly attributes = inject(AttributeRepository);
  private readonly storedAttributes = inject(AttributeWriter);

  async clear({ transaction }: CatalogChange): Promise<void> {
    await transaction.deleteFrom('catalog_index_segment').where('name', '=', LISTING_INDEX).execute();
  }

  async update(change: CatalogChange, { store }: Context, tree: CategoryTree, nodes: readonly ProductNode[]) {
    const known = await this.storedAttributes.load(change);
    const isFilterable = (code: string): boolean =>
      known.get(code)?.isFilterable !== false && !this.attributes.isInternal(code);
    const entries = nodes
      .filter(({ isActive, data }) => isActive && data.visibility !== 'none')
      .map(
        (node): ListingEntry => [
          node.id,
          VISIBILITY_FLAGS[node.data.visibility ?? 'both'] | (isSalable(node) ? SALABLE : 0),
          nameKey(node.data.name ?? ''),
          [...positionsOf(node, tree)],
          valueListsOf(node, store, isFilterable),
        ],
      );
    const ids = nodes.map(({ id }) => id);
    const former = await listingTable(change.transaction, store).replace(ids, entries);
    for (const [, , , places] of [...former, ...entries])
      for (const [categoryId] of [[ALL_PRODUCTS] as const, ...places]) change.tags.add(listingTag(categoryId));
  }
}
