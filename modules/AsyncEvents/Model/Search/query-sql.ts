import type { RawBuilder } from 'kysely';
import { sql } from 'vitrine';
import { folded, numberIn } from './payload-fields';
import { badQuery, type Query, unescaped } from './read-query';

type Condition = RawBuilder<boolean>;
type Leaf = Extract<Query, { kind: 'match' | 'compare' }>;

const likePattern = (term: string): string =>
  folded(term).replace(/\\?./gs, (token) => {
    if (token === '*' || token === '?') return token === '*' ? '%' : '_';
    return token.slice(-1).replace(/[\\%_]/, '\\$&');
  });

const textOf = (leaf: Leaf): string => (leaf.kind === 'match' ? unescaped(leaf.term) : leaf.bound);
const operatorOf = (leaf: Leaf) => sql.raw(leaf.kind === 'match' ? '=' : leaf.comparison);

function wrongValue({ field = '' }: Leaf, value: string): never {
  throw badQuery('The field %field cannot hold "%value".', { field, value });
}

/** A term matches the whole value, or whole words of it. */
function onText(column: RawBuilder<unknown>, leaf: Leaf): Condition {
  if (leaf.kind === 'compare') return sql`${column} ${operatorOf(leaf)} ${folded(leaf.bound)}`;
  return sql`(' ' || ${column} || ' ') like ${`% ${likePattern(leaf.term)} %`} escape '\\'`;
}

function onNumber(column: string, leaf: Leaf): Condition {
  const text = textOf(leaf);
  if (numberIn(text) === null) wrongValue(leaf, text);
  return sql`${sql.ref(column)} ${operatorOf(leaf)} cast(${text} as numeric)`;
}

function onFlag(column: string, leaf: Leaf): Condition {
  const value = ['false', 'true', '0', '1'].indexOf(folded(textOf(leaf)));
  return value < 0 ? wrongValue(leaf, textOf(leaf)) : sql`${sql.ref(column)} ${operatorOf(leaf)} ${value % 2}`;
}

/** A time stands for all that it spans: `2030-01` is the whole month. */
function onTime(column: string, leaf: Leaf): Condition {
  const time = textOf(leaf)
    .replace(/T/i, ' ')
    .replace(/Z$|[-: ]?\*$/i, '');
  if (!/^\d{4}(-\d\d(-\d\d( \d\d(:\d\d){0,2})?)?)?$/.test(time)) wrongValue(leaf, textOf(leaf));
  return sql`substr(${sql.ref(column)}, 1, ${sql.lit(time.length)}) ${operatorOf(leaf)} ${time}`;
}

const onColumnText = (column: string, leaf: Leaf): Condition => onText(sql`lower(${sql.ref(column)})`, leaf);

const COLUMNS = new Map([
  ['log_id', onNumber],
  ['uuid', onColumnText],
  ['subscription_id', onNumber],
  ['event_name', onColumnText],
  ['attempt', onNumber],
  ['success', onFlag],
  ['response_data', onColumnText],
  ['created', onTime],
]);

function onPayload(leaf: Leaf): Condition {
  const isNumber = numberIn(textOf(leaf)) !== null;
  const asText = onText(sql.ref('value'), leaf);
  const asNumber = () => onNumber('number', leaf);
  let condition = asText;
  if (isNumber) condition = leaf.kind === 'compare' ? asNumber() : sql`(${asText} or ${asNumber()})`;
  const path = leaf.field ? sql`path = ${leaf.field} and` : sql``;
  return sql`log.delivery_id in (select delivery_id from async_event_field where ${path} ${condition})`;
}

function onField(leaf: Leaf): Condition {
  const { field } = leaf;
  if (!field && leaf.kind === 'compare') throw badQuery('A range needs a field, as in created:[2030-01-01 TO *].');
  if (!field) return sql`(${onColumnText('event_name', leaf)} or ${onColumnText('uuid', leaf)} or ${onPayload(leaf)})`;
  if (field.startsWith('data.')) return onPayload(leaf);
  const onColumn = COLUMNS.get(field);
  if (onColumn) return leaf.kind === 'match' && leaf.term === '*' ? sql`1 = 1` : onColumn(field, leaf);
  const fields = [...COLUMNS.keys(), 'data.data.NAME'].join(', ');
  throw badQuery('There is no field "%field". These exist: %fields.', { field, fields });
}

/** For a query on `async_event_log as log`, joined to its deliveries. */
export function conditionOf(query: Query): Condition {
  switch (query.kind) {
    case 'and':
    case 'or':
      return sql`(${sql.join(query.parts.map(conditionOf), sql.raw(` ${query.kind} `))})`;
    case 'not':
      return sql`not (${conditionOf(query.part)})`;
    default:
      return onField(query);
  }
}
