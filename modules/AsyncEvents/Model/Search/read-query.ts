import ServiceError, { type Parameters } from 'Vitrine_ServiceContract/Model/ServiceError';
import { runInNewContext } from 'node:vm';
import type { AST, Node, NodeRangedTerm, NodeTerm } from 'lucene';
import * as lucene from 'lucene';

export const MAX_QUERY_LENGTH = 1000;
const MAX_PARSE_MS = 1000;
const IMPLICIT = '<implicit>';

export type Comparison = '>' | '>=' | '<' | '<=';

export type Query =
  | { readonly kind: 'and' | 'or'; readonly parts: readonly Query[] }
  | { readonly kind: 'not'; readonly part: Query }
  /** In `term`, `*` and `?` are wildcards unless a backslash precedes them. */
  | { readonly kind: 'match'; readonly field?: string; readonly term: string }
  | { readonly kind: 'compare'; readonly field?: string; readonly comparison: Comparison; readonly bound: string };

export const badQuery = (phrase: string, parameters?: Parameters): ServiceError =>
  new ServiceError('input', phrase, parameters, 'query');

export const unescaped = (text: string): string => text.replace(/\\(.)/gs, '$1');

const negatedIf = (isNegated: boolean, part: Query): Query => (isNegated ? { kind: 'not', part } : part);

function parse(text: string): AST {
  try {
    // On some malformed queries the parser backtracks for an exponential time.
    return runInNewContext('parse(text)', { parse: lucene.parse, text }, { timeout: MAX_PARSE_MS });
  } catch (thrown) {
    const offset = (thrown as { location?: { start: { offset: number } } }).location?.start.offset;
    if (offset === undefined) throw badQuery('The query is nested too deeply.');
    throw badQuery('The query cannot be read at character %position.', { position: offset + 1 });
  }
}

function readRange({ term_min, term_max, inclusive }: NodeRangedTerm, field?: string): Query {
  const ends: [Comparison, string][] = [
    [inclusive === 'both' || inclusive === 'left' ? '>=' : '>', term_min],
    [inclusive === 'both' || inclusive === 'right' ? '<=' : '<', term_max],
  ];
  const parts = ends
    .filter(([, bound]) => bound !== '*')
    .map(([comparison, bound]): Query => ({ kind: 'compare', field, comparison, bound: unescaped(bound) }));
  return parts.length ? { kind: 'and', parts } : { kind: 'match', field, term: '*' };
}

function readTerm(node: NodeTerm, field?: string): Query {
  const { term, prefix, quoted, regex, similarity, proximity } = node as NodeTerm & { proximity?: number | null };
  if (regex || (similarity ?? proximity ?? null) !== null)
    throw badQuery('Regular expressions and fuzzy terms are not supported. Put the text in quotes.');
  const [, comparison, bound] = (!quoted && /^([<>]=?)(.+)$/s.exec(term)) || [];
  const literal = quoted ? unescaped(term).replace(/[\\*?]/g, '\\$&') : term;
  const query: Query = bound
    ? { kind: 'compare', field, comparison: comparison as Comparison, bound: unescaped(bound) }
    : { kind: 'match', field, term: literal };
  return negatedIf(prefix === '-' || prefix === '!', query);
}

function readNode(node: AST | Node, outerField?: string): Query {
  const [, sign = '', name] = (node.field !== IMPLICIT && /^([-+!]?)(.+)$/s.exec(node.field ?? '')) || [];
  const field = name ? unescaped(name) : outerField;
  const read = () => {
    if ('left' in node) return readChain(node, field);
    return 'term' in node ? readTerm(node, field) : readRange(node, field);
  };
  return negatedIf(/[-!]/.test(sign), read());
}

const isUnbracketedChain = (node: AST | Node): node is AST => 'left' in node && !node.parenthesized;

/** The parser nests `a AND b OR c` to the right, whatever the operators. Here AND binds before OR. */
function readChain(chain: AST, field?: string): Query {
  const alternatives: Query[][] = [[]];
  const add = (operator: string, node: AST | Node): void => {
    if (/^(OR|\|\|)/.test(operator) && alternatives[0]?.length) alternatives.push([]);
    alternatives.at(-1)?.push(negatedIf(operator.endsWith('NOT'), readNode(node, field)));
  };
  let link = chain;
  add(('start' in link && link.start) || '', link.left);
  while ('right' in link) {
    const { operator, right } = link;
    add(operator, isUnbracketedChain(right) ? right.left : right);
    if (!isUnbracketedChain(right)) break;
    link = right;
  }
  return { kind: 'or', parts: alternatives.map((parts) => ({ kind: 'and', parts })) };
}

const inkOf = (text: string): number => text.replace(/\s/g, '').length;

export function readQuery(text: string): Query {
  if (text.length > MAX_QUERY_LENGTH) throw badQuery('A query has at most %max characters.', { max: MAX_QUERY_LENGTH });
  const tree = parse(text.trim().toWellFormed().replaceAll('\0', '\uFFFD'));
  // The parser drops operators that lack an operand, which would change the meaning unnoticed.
  if (!tree.left || inkOf(lucene.toString(tree)) < inkOf(text))
    throw badQuery('An operator in the query lacks a term.');
  return readChain(tree);
}
