import { refuse } from './CellError';
import { separatorPattern, writeText } from './text';

/** Entities in the values are still to be read. */
export type Pairs = Map<string, string>;

const MAX_GROUPS = 5000;
const KEY = /\s*(\w+)\s*=[ \t]*/y;
const NEXT_KEY = '(?=\\s{0,20}\\w{1,64}\\s{0,20}=)';
const ENCLOSED = /"((?:[^"]|"")*)"(\|(?="))?/y;

// A separator counts only before the next `name=`, so `a=x, y` is one value, and `;` is safe to accept unasked.
const BOUNDARIES = { ',': `,|${separatorPattern(';')}`, ';': separatorPattern(';') };
const boundaryOf = (signs: string): RegExp => new RegExp(`(?:${signs})(?:${NEXT_KEY}|$)|$`, 'g');
const PAIR_ENDS = new Map(Object.entries(BOUNDARIES).map(([sign, signs]) => [sign, boundaryOf(signs)]));
const GROUP_ENDS = new Map(Object.entries(BOUNDARIES).map(([sign, signs]) => [sign, boundaryOf(`\\||${signs}`)]));

function matchAt(pattern: RegExp, cell: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(cell);
}

/** Magento's "fields enclosure": `"Blue"`, or `"Gym"|"Yoga"`. */
function enclosedAt(cell: string, start: number): { value: string; end: number } | undefined {
  const values: string[] = [];
  let end = start;
  for (let match = matchAt(ENCLOSED, cell, end); match; match = match[2] ? matchAt(ENCLOSED, cell, end) : null) {
    values.push((match[1] ?? '').replaceAll('""', '"'));
    end += match[0].length;
  }
  return values.length ? { value: values.join('|'), end } : undefined;
}

function* scan(whole: string, boundary: RegExp): Generator<{ key: string; value: string; endsGroup: boolean }> {
  const cell = /^"(.*)"$/s.exec(whole)?.[1]?.replaceAll('""', '"') ?? whole;
  for (let at = 0; at < cell.length; ) {
    const [head, key = ''] = matchAt(KEY, cell, at) ?? refuse(cell.slice(at), 'is not of the form name=value');
    const start = at + head.length;
    const quoted = cell[start] === '"' ? enclosedAt(cell, start) : undefined;
    const enclosed = quoted && matchAt(boundary, cell, quoted.end)?.index === quoted.end ? quoted : undefined;
    const end = matchAt(boundary, cell, enclosed?.end ?? start);
    const value = enclosed?.value ?? cell.slice(start, end?.index);
    yield { key: key.toLowerCase(), value: value.trim(), endsGroup: end?.[0] === '|' };
    at = end ? end.index + end[0].length : cell.length;
  }
}

/** `color=Blue,activity=Gym|Yoga` */
export function readPairs(cell: string, separator: string): Pairs {
  const pairs: Pairs = new Map();
  for (const { key, value } of scan(cell, PAIR_ENDS.get(separator) ?? boundaryOf(separator))) {
    if (pairs.has(key) && pairs.get(key) !== value) refuse(key, 'is given two values', 'Join them with "|".');
    pairs.set(key, value);
  }
  return pairs;
}

/** `sku=A,size=S|sku=B,size=M`. Magento leaves out the `|` between downloads, so a repeated name starts a group too. */
export function readGroups(cell: string, separator: string): Pairs[] {
  const groups: Pairs[] = [];
  let current: Pairs | undefined;
  for (const { key, value, endsGroup } of scan(cell, GROUP_ENDS.get(separator) ?? boundaryOf(separator))) {
    if (!current || current.has(key)) {
      current = new Map();
      if (groups.push(current) > MAX_GROUPS) refuse(cell, `has more than ${MAX_GROUPS} entries`);
    }
    current.set(key, value);
    if (endsGroup) current = undefined;
  }
  return groups;
}

export type Entries = Readonly<Record<string, string | number | boolean | undefined>>;

const RESERVED = /^"|[,;|](?=\s*\w+\s*=|$)/g;

export function writeValue(value: string | number | boolean): string {
  return typeof value === 'string' ? writeText(value, RESERVED) : String(Number(value));
}

export function writePairs(entries: Entries): string {
  return Object.entries(entries)
    .flatMap(([key, value]) => (value === undefined ? [] : `${key}=${writeValue(value)}`))
    .join(',');
}

export const writeGroups = (groups: readonly Entries[]): string => groups.map(writePairs).join('|');
