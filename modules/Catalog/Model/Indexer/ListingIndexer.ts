import { type Context, inject, insertRows, type Store } from 'vitrine';
import { splitValues } from '../Attribute';
import AttributeRepository from '../AttributeRepository';
import AttributeWriter from '../AttributeWriter';
import type CatalogChange from '../CatalogChange';
import type { CategoryTree } from '../Category';
import { listingTag } from '../cache-tags';
import { type ProductNode, variantsOf } from '../Product/graph';
import { isSalable } from '../Product/stock';
import { ALL_PRODUCTS, type ListingRow } from '../tables';

/** Longer values are prose, and no use as a filter. */
const MAX_FILTER_VALUE_LENGTH = 100;

/** Sorts alike in every database: without case or accents, and with 9 before 10. */
const nameKey = (name: string): string =>
  name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/\d+/g, (digits) => digits.padStart(8, '0'))
    .slice(0, 255)
    .toWellFormed();

/** The product's place in each category that lists it. Its own place in a category beats one that it inherits. */
function positionsOf({ data }: ProductNode, tree: CategoryTree): Map<number, number> {
  const positions = new Map([[ALL_PRODUCTS, 0]]);
  if (data.visibility === 'search') return positions;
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

function listingRows(node: ProductNode, store: Store, tree: CategoryTree): ListingRow[] {
  const common = {
    product_id: node.id,
    store_code: store.code,
    name_key: nameKey(node.data.name ?? ''),
    visibility: node.data.visibility ?? 'both',
    is_salable: Number(isSalable(node)),
  };
  return [...positionsOf(node, tree)].map(([category_id, position]) => ({ ...common, category_id, position }));
}

function attributeRows(node: ProductNode, store: Store, isFilterable: (code: string) => boolean) {
  const showsSoldOut = store.isSetFlag('cataloginventory/options/show_out_of_stock');
  const variants = variantsOf(node).filter(({ child }) => showsSoldOut || isSalable(child));
  const sources = [
    node.data.attributes,
    ...variants.map(({ child, values }) => ({ ...child.data.attributes, ...values })),
  ];
  const texts = new Map<string, string>();
  for (const [code, text] of sources.flatMap((source) => Object.entries(source ?? {})))
    if (isFilterable(code)) texts.set(code, `${texts.get(code) ?? ''}|${text}`);
  return [...texts].flatMap(([attribute_code, text]) =>
    splitValues(text)
      .filter((value) => value.length <= MAX_FILTER_VALUE_LENGTH)
      .map((value) => ({ product_id: node.id, store_code: store.code, attribute_code, value })),
  );
}

/** Keeps `catalog_listing_index` and `catalog_attribute_index`. */
export default class ListingIndexer {
  private readonly attributes = inject(AttributeRepository);
  private readonly storedAttributes = inject(AttributeWriter);

  async update(change: CatalogChange, { store }: Context, tree: CategoryTree, nodes: readonly ProductNode[]) {
    const { transaction } = change;
    const ids = nodes.map(({ id }) => id);
    const visible = nodes.filter(({ isActive, data }) => isActive && data.visibility !== 'none');
    const listed = visible.flatMap((node) => listingRows(node, store, tree));
    const known = await this.storedAttributes.load(change);
    const isFilterable = (code: string): boolean =>
      known.get(code)?.isFilterable !== false && !this.attributes.isInternal(code);

    // Wrapped in a function, the store code cannot lure the planner into scanning all of a store's rows.
    const clear = (table: 'catalog_listing_index' | 'catalog_attribute_index') =>
      transaction
        .deleteFrom(table)
        .where('product_id', 'in', ids)
        .where(({ fn }) => fn('lower', ['store_code']), '=', store.code);
    const unlisted = await clear('catalog_listing_index').returning('category_id').execute();
    await clear('catalog_attribute_index').execute();
    await insertRows(transaction, 'catalog_listing_index', listed);
    const values = visible.flatMap((node) => attributeRows(node, store, isFilterable));
    await insertRows(transaction, 'catalog_attribute_index', values);
    for (const row of [...unlisted, ...listed]) change.tags.add(listingTag(row.category_id));
  }
}
