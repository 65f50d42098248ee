import type { ProductData, StoreValues } from 'Magento_Catalog/Model/Product/data';
import { categoryList } from '../CategoryPaths';
import { list, text, verbatim } from '../Cell/codecs';
import { CLEAR } from '../Cell/text';
import { type Column, kept, shared } from './Column';
import { COLUMNS, KEPT_COLUMNS } from './columns';
import { positions } from './special-columns';

type Pages = () => AsyncIterable<readonly ProductData[]>;

/** The columns that are exported only if a product uses them. */
async function optionalColumns(pages: Pages): Promise<Column[]> {
  const names = new Set<string>();
  let hasPositions = false;
  for await (const page of pages()) {
    for (const product of page) {
      hasPositions ||= product.categoryPositions !== undefined;
      for (const { extra } of [product, ...Object.values(product.stores ?? {})])
        for (const name of Object.keys(extra ?? {})) names.add(name);
    }
  }
  const magentos = KEPT_COLUMNS.filter(({ name }) => names.delete(name));
  const others = [...names].sort().map((name) => kept(name, verbatim));
  return [
    ...(hasPositions ? [shared('category_positions', 'categoryPositions', positions)] : []),
    ...magentos,
    ...others,
  ];
}

/** The header, then each product's own row followed by those of its store views. */
export async function* exportProducts(pages: Pages, categoryNames: ReadonlyMap<number, string[]>) {
  const columns = [...COLUMNS, ...(await optionalColumns(pages))];
  yield ['sku', 'store_view_code', 'categories', 'product_websites', ...columns.map(({ name }) => name)];
  const cellsOf = (product: ProductData, view?: StoreValues): string[] =>
    columns.map((column) => column.write(product, view));
  for await (const page of pages()) {
    for (const product of page) {
      const sku = text.format(product.sku);
      const categories = categoryList.format((product.categoryIds ?? []).map((id) => categoryNames.get(id) ?? []));
      yield [sku, '', categories, list.format(product.websites ?? []) || CLEAR, ...cellsOf(product)];
      for (const [code, view] of Object.entries(product.stores ?? {})) {
        const cells = cellsOf(product, view);
        // Magento's importer wants the attribute set and the type in every row.
        if (cells.some(Boolean)) yield [sku, code, '', '', ...cellsOf(product).slice(0, 2), ...cells.slice(2)];
      }
    }
  }
}
