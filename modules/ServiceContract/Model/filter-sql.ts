import type { Expression, RawBuilder, SqlBool } from 'kysely';
import { type Database, sql } from 'vitrine';
import { invalidField, missingField } from './ServiceError';
import type { Filter } from './search-criteria';

/** Something that search criteria may filter and sort by. */
export interface SearchField {
  /** A column's name, or any expression. */
  readonly column: string | Expression<unknown>;
  /** Text is compared without regard to case. */
  readonly type: 'text' | 'number';
  /** For a field with several values: puts the condition on `column` into a subquery. It cannot be sorted by. */
  within?(condition: Expression<SqlBool>): Expression<SqlBool>;
}

const MAX_LIST_LENGTH = 300;
const MAX_PATTERN_LENGTH = 255;
const OPERATORS = { eq: '=', neq: '<>', gt: '>', gteq: '>=', moreq: '>=', from: '>=', lt: '<', lteq: '<=', to: '<=' };

/** The text at a path in a column that holds JSON. SQLite writes `true` as `1`. */
export function jsonText({ engine }: Database, column: string, ...path: string[]): RawBuilder<string | null> {
  const document = engine === 'postgres' ? sql`cast(${sql.ref(column)} as json)` : sql.ref(column);
  const steps = path.map((key, at) => sql`${sql.raw(at === path.length - 1 ? '->>' : '->')} cast(${key} as text)`);
  return sql`cast(${document} ${sql.join(steps, sql` `)} as text)`;
}

const comparable = (type: SearchField['type'], value: unknown): Expression<unknown> =>
  type === 'number' ? sql`cast(${value} as numeric)` : sql`lower(cast(${value} as text))`;

const columnOf = ({ column }: SearchField): Expression<unknown> =>
  typeof column === 'string' ? sql.ref(column) : column;

export const sortKeyOf = (field: SearchField): Expression<unknown> => comparable(field.type, columnOf(field));

function operand({ type }: SearchField, name: string, value: string): Expression<unknown> {
  if (type === 'text') return comparable(type, value);
  const number = value.replace(/^true$/, '1').replace(/^false$/, '0');
  if (!/^-?\d{1,20}(\.\d{1,20})?$/.test(number)) throw invalidField(name, `"${value}" is not a number.`);
  return comparable(type, number);
}

export function conditionOf(field: SearchField, { field: name, condition_type, value }: Filter): Expression<SqlBool> {
  const key = sortKeyOf(field);
  const asText = comparable('text', columnOf(field));
  const not = sql.raw(/^(nlike|nin|nfinset|notnull)$/.test(condition_type) ? 'not' : '');
  if (condition_type === 'null' || condition_type === 'notnull') return sql`${key} is ${not} null`;
  if (value === undefined) throw missingField('value');
  switch (condition_type) {
    case 'in':
    case 'nin': {
      const values = value.split(',').map((item) => item.trim());
      if (values.length > MAX_LIST_LENGTH) throw invalidField(name, `A list has at most ${MAX_LIST_LENGTH} values.`);
      return sql`${key} ${not} in (${sql.join(values.map((item) => operand(field, name, item)))})`;
    }
    case 'like':
    case 'nlike':
      if (value.length > MAX_PATTERN_LENGTH)
        throw invalidField(name, `A pattern has at most ${MAX_PATTERN_LENGTH} characters.`);
      // PostgreSQL refuses a pattern that ends in its escape character.
      return sql`${asText} ${not} like ${comparable(
        'text',
        value.replace(/\\.?/gs, (pair) => pair.padEnd(2, '\\')),
      )} escape '\\'`;
    case 'finset':
    case 'nfinset': {
      const member = comparable('text', `%,${value.replace(/[\\%_]/g, '\\$&')},%`);
      return sql`(',' || replace(${asText}, '|', ',') || ',') ${not} like ${member} escape '\\'`;
    }
    default:
      return sql`${key} ${sql.raw(OPERATORS[condition_type])} ${operand(field, name, value)}`;
  }
}
