import { z } from 'zod';
import { integerFrom, record, text, textUpTo } from './fields';

export const MAX_PAGE_SIZE = 300;
const MAX_ITEMS = 20;

export const CONDITION_TYPES = [
  ...(['eq', 'neq', 'gt', 'gteq', 'moreq', 'lt', 'lteq', 'from', 'to'] as const),
  ...(['like', 'nlike', 'in', 'nin', 'finset', 'nfinset', 'null', 'notnull'] as const),
];

const inCase = (change: 'toLowerCase' | 'toUpperCase') => (value: unknown) =>
  typeof value === 'string' ? value[change]() : value;

const filter = record({
  field: text,
  value: textUpTo(10_000).optional(),
  condition_type: z.preprocess(inCase('toLowerCase'), z.enum(CONDITION_TYPES)).default('eq'),
});

const sortOrder = record({
  field: text,
  direction: z.preprocess(inCase('toUpperCase'), z.enum(['ASC', 'DESC'])).default('ASC'),
});

/** A row must pass every group, and one filter of each. A bare `?searchCriteria=` asks for everything. */
export const searchCriteria = z.preprocess(
  (value) => (typeof value === 'string' ? {} : value),
  record({
    filter_groups: z
      .array(record({ filters: z.array(filter).max(MAX_ITEMS) }))
      .max(MAX_ITEMS)
      .optional(),
    sort_orders: z.array(sortOrder).max(MAX_ITEMS).optional(),
    page_size: integerFrom(0, MAX_PAGE_SIZE).optional(),
    current_page: integerFrom(0).optional(),
  }),
);

export type Filter = z.output<typeof filter>;
export type SearchCriteria = z.output<typeof searchCriteria>;

export interface SearchResults<Item> {
  items: Item[];
  search_criteria: SearchCriteria;
  /** On all pages together. */
  total_count: number;
}

export const searchResults = <Item extends z.ZodType>(item: Item) =>
  z.object({ items: z.array(item), search_criteria: searchCriteria, total_count: z.int() });
