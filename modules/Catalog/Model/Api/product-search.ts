import { jsonText, type SearchField } from 'Vitrine_ServiceContract/Model/filter-sql';
import { search } from 'Vitrine_ServiceContract/Model/search';
import type { SearchCriteria } from 'Vitrine_ServiceContract/Model/search-criteria';
import { type Database, sql } from 'vitrine';
import type { Ids } from './Numbering';
import type { Target } from './scoped-values';

/** The SKU keys of the products that meet the criteria, by the values that the target shows. */
export function searchProducts(db: Database, criteria: SearchCriteria, ids: Ids, { storeCode }: Target) {
  const value = (...path: string[]) =>
    sql`coalesce(${jsonText(db, 'view.data', ...path)}, ${jsonText(db, 'product.data', ...path)})`;
  const text = (...path: string[]): SearchField => ({ type: 'text', column: value(...path) });
  const number = (column: SearchField['column']): SearchField => ({ type: 'number', column });
  // As `custom_attributes` has it: yes and no as digits, and an option as its id.
  const attribute = (id: number, code: string): SearchField => {
    const own = value('attributes', code);
    const option = sql`select cast(option_id as text) from catalog_attribute_option where attribute_id = ${id} and value = ${own}`;
    return {
      type: 'text',
      column: sql`case ${own} when 'Yes' then '1' when 'No' then '0' else coalesce((${option}), ${own}) end`,
    };
  };
  const query = db
    .selectFrom('catalog_product as product')
    .leftJoin('catalog_product_store as view', (join) =>
      join.onRef('view.product_id', '=', 'product.product_id').on('view.store_code', '=', storeCode),
    )
    .select('product.sku_key');
  const fields: Record<string, SearchField> = {
    entity_id: number('product.product_id'),
    sku: { type: 'text', column: 'product.sku_key' },
    type_id: { type: 'text', column: 'product.type' },
    name: text('name'),
    url_key: text('urlKey'),
    description: text('description'),
    price: number(value('price')),
    special_price: number(value('specialPrice')),
    weight: number(value('weight')),
    status: number(sql`case when ${value('isEnabled')} in ('0', 'false') then 2 else 1 end`),
    visibility: number(
      sql`case ${value('visibility')} when 'none' then 1 when 'catalog' then 2 when 'search' then 3 else 4 end`,
    ),
    category_id: {
      ...number('member.category_id'),
      within: (condition) =>
        sql`product.product_id in (select member.product_id from catalog_category_product as member where ${condition})`,
    },
  };
  for (const { id, code } of ids.attributes.values()) fields[code] ??= attribute(id, code);
  return search(query, criteria, fields);
}
