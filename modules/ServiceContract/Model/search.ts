import type { SelectQueryBuilder } from 'kysely';
import { didYouMean, sql } from 'vitrine';
import { conditionOf, type SearchField, sortKeyOf } from './filter-sql';
import ServiceError, { invalidField } from './ServiceError';
import { type Filter, MAX_PAGE_SIZE, type SearchCriteria, type SearchResults } from './search-criteria';

/** By name. A type alone stands for the column of that name. The first field must be unique: it settles ties. */
export type SearchFields = Readonly<Record<string, SearchField | SearchField['type']>>;

function fieldNamed(fields: SearchFields, name: string): SearchField {
  const field = Object.hasOwn(fields, name) ? fields[name] : undefined;
  if (field) return typeof field === 'string' ? { column: name, type: field } : field;
  const hint = didYouMean(name, Object.keys(fields)) ?? '';
  throw new ServiceError('input', `Invalid attribute name: %name. ${hint}`.trim(), { name });
}

/**
 * One page of a query's rows that meet the criteria, and how many there are in all.
 *
 * @example search(db.selectFrom('acme_note').selectAll(), criteria, { note_id: 'number', text: 'text' })
 */
export async function search<DB, Table extends keyof DB, Row>(
  query: SelectQueryBuilder<DB, Table, Row>,
  criteria: SearchCriteria,
  fields: SearchFields,
): Promise<SearchResults<Row>> {
  const { filter_groups = [], sort_orders = [] } = criteria;
  const condition = (filter: Filter) => {
    const field = fieldNamed(fields, filter.field);
    return field.within?.(conditionOf(field, filter)) ?? conditionOf(field, filter);
  };
  let matching = query;
  for (const { filters } of filter_groups.filter((group) => group.filters.length))
    matching = matching.where(sql<boolean>`(${sql.join(filters.map(condition), sql` or `)})`);

  let ordered = matching;
  for (const { field: name, direction } of sort_orders) {
    const field = fieldNamed(fields, name);
    if (field.within) throw invalidField(name, 'It cannot be sorted by.');
    ordered = ordered.orderBy(sortKeyOf(field), (by) => (direction === 'DESC' ? by.desc() : by.asc()).nullsLast());
  }
  const { column: key } = fieldNamed(fields, Object.keys(fields)[0] ?? '');
  const page_size = criteria.page_size || MAX_PAGE_SIZE;
  const page = ordered
    .orderBy(typeof key === 'string' ? sql.ref(key) : key)
    .limit(page_size)
    .offset(((criteria.current_page || 1) - 1) * page_size);
  const count = matching.clearSelect().select(sql<number>`count(*)`.as('total')).$castTo<{ total: number }>();
  return {
    items: (await page.execute()) as Row[],
    search_criteria: { filter_groups, ...criteria, page_size },
    total_count: (await count.executeTakeFirstOrThrow()).total,
  };
}
