import { parseDecimal } from 'Magento_Directory/Model/decimal';
import type RuleNode from '../RuleNode';
import type { ConditionData } from './types';

type Match = (actual: string, wanted: string) => boolean;

function order(actual: string, wanted: string): number {
  const [a, b] = [parseDecimal(actual), parseDecimal(wanted)];
  return a && b ? a.cmp(b) : Number.NaN;
}

const same: Match = (actual, wanted) => actual.toLowerCase() === wanted.toLowerCase();
const equal: Match = (actual, wanted) => same(actual, wanted) || order(actual, wanted) === 0;
const contains: Match = (actual, wanted) => actual.toLowerCase().includes(wanted.toLowerCase());

const MATCHES: Readonly<Record<string, Match>> = {
  '==': equal,
  '()': equal,
  '{}': contains,
  '>': (actual, wanted) => order(actual, wanted) > 0,
  '>=': (actual, wanted) => order(actual, wanted) >= 0,
  '<': (actual, wanted) => order(actual, wanted) < 0,
  '<=': (actual, wanted) => order(actual, wanted) <= 0,
};
const OPPOSITES: Readonly<Record<string, string>> = { '!=': '==', '!()': '()', '!{}': '{}' };
const UNDEFINED = '<=>';
const OPERATORS = [...Object.keys(MATCHES), ...Object.keys(OPPOSITES), UNDEFINED];

export const isNegative = (operator = ''): boolean => Object.hasOwn(OPPOSITES, operator);

export const splitList = (value = ''): string[] =>
  value
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);

/** Reads the `type`, `attribute`, `operator` and `value` of a condition. */
export function readComparison(node: RuleNode): ConditionData & { attribute: string; operator: string; value: string } {
  const operator = node.get('operator').text();
  if (!OPERATORS.includes(operator)) {
    const remedy = `Supported: ${OPERATORS.join(' ')}`;
    node.get('operator').refuse('rules/unsupported-condition', `The operator "${operator}" is not supported.`, remedy);
  }
  const values = node.get('value').oneOrMore();
  const value = values.map((item) => item.text('')).join(',');
  if (/^[<>]=?$/.test(operator) && !parseDecimal(value)) node.get('value').expected(`a number for "${operator}"`);
  if (values.length > 1 && !/[(]/.test(operator) && node.get('attribute').text() !== 'category_ids')
    node.get('value').expected(`one value for "${operator}" (a list goes with "()" or "!()")`);
  return { type: node.get('type').text(), attribute: node.get('attribute').text(), operator, value };
}

/**
 * A test of a subject's values, of which one must match; for a negative operator, none may.
 * `isText` keeps `007` and `7` apart.
 */
export function comparison(
  { operator = '==', value = '' }: ConditionData,
  isText = false,
): (actual: readonly string[]) => boolean {
  if (operator === UNDEFINED) return (actual) => actual.length === 0;
  const positive = OPPOSITES[operator] ?? operator;
  const usual = MATCHES[positive] ?? equal;
  const match = isText && usual === equal ? same : usual;
  const wanted = positive === '()' ? splitList(value) : [value];
  const negated = isNegative(operator);
  return (actual) =>
    (actual.length ? actual : ['']).some((one) => wanted.some((other) => match(one, other))) !== negated;
}
