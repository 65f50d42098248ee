import { inBatches, type Queryable, type Store } from 'vitrine';
import { isComposite, type ProductData, skuKey } from './data';
import { withStoreValues } from './store-view';

/** A product's values in one store, with what it names. */
export interface ProductNode {
  readonly id: number;
  readonly data: ProductData;
  /** Enabled, and on the store's website. */
  readonly isActive: boolean;
  /** The active children, by SKU key. */
  readonly children: Map<string, ProductNode>;
  /** Every product that it names, by SKU key. */
  readonly linkedIds: Map<string, number>;
}

export const childOf = (parent: ProductNode, sku: string): ProductNode | undefined => parent.children.get(skuKey(sku));

async function readOwnValues(db: Queryable, store: Store, ids: readonly number[]): Promise<ProductNode[]> {
  const rows = await db
    .selectFrom('catalog_product as product')
    .leftJoin('catalog_product_store as view', (join) =>
      join.onRef('view.product_id', '=', 'product.product_id').on('view.store_code', '=', store.code),
    )
    .select(['product.product_id', 'product.data', 'view.data as overrides'])
    .where('product.product_id', 'in', ids)
    .execute();
  return rows.map((row) => {
    const own: ProductData = JSON.parse(row.data);
    const data = row.overrides ? withStoreValues(own, JSON.parse(row.overrides)) : own;
    const isActive = data.isEnabled !== false && (data.websites?.includes(store.website) ?? false);
    return { id: row.product_id, data, isActive, children: new Map(), linkedIds: new Map() };
  });
}

const IDS_PER_QUERY = 10_000;

/** Reads products with their children, in two queries. */
export async function readNodes(db: Queryable, store: Store, ids: readonly number[]): Promise<ProductNode[]> {
  const links = await db
    .selectFrom('catalog_product_link as link')
    .innerJoin('catalog_product as linked', 'linked.sku_key', 'link.linked_sku_key')
    .select(['link.product_id', 'link.is_child', 'linked.sku_key', 'linked.product_id as linked_id'])
    .where('link.product_id', 'in', ids)
    .execute();
  const wanted = [...new Set([...ids, ...links.filter((link) => link.is_child).map((link) => link.linked_id)])];
  const nodes = new Map<number, ProductNode>();
  for (const batch of inBatches(wanted, IDS_PER_QUERY))
    for (const node of await readOwnValues(db, store, batch)) nodes.set(node.id, node);

  for (const link of links) {
    const parent = nodes.get(link.product_id);
    const child = link.is_child ? nodes.get(link.linked_id) : undefined;
    parent?.linkedIds.set(link.sku_key, link.linked_id);
    if (child?.isActive && !isComposite(child.data.type)) parent?.children.set(link.sku_key, child);
  }
  return ids.flatMap((id) => nodes.get(id) ?? []);
}

/** The active variants, each with its value on every axis. */
export function variantsOf(node: ProductNode): { child: ProductNode; values: Record<string, string> }[] {
  return (node.data.variants ?? []).flatMap(({ sku, values }) => {
    const child = childOf(node, sku);
    if (!child) return [];
    const own = Object.entries(values).map(([code, value]) => [code, child.data.attributes?.[code] || value]);
    return { child, values: Object.fromEntries(own) };
  });
}
