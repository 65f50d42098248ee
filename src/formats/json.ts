import {
  createScanner,
  findNodeAtLocation,
  getNodeValue,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import { fail, type Source } from '../diagnostics/diagnostic';
import { positionsIn } from './positions';
import { readText } from './text';

const MAX_DEPTH = 128;

export interface JsonFile {
  readonly value: unknown;
  /** Where the value at `path` stands, or the nearest value that encloses it. */
  sourceOf(path: readonly (string | number)[]): Source;
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

// The parser recurses, so depth is measured before it runs.
function checkDepth(text: string, positionAt: (offset: number) => Source): void {
  const scanner = createScanner(text, true);
  let depth = 0;
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const offset = scanner.getTokenOffset();
    if (text[offset] === '[' || text[offset] === '{') depth++;
    if (text[offset] === ']' || text[offset] === '}') depth--;
    if (depth > MAX_DEPTH) fail('json/too-deep', `Values nest deeper than ${MAX_DEPTH} levels.`, positionAt(offset));
  }
}

/** Reads JSON as people save it: any common encoding, comments and trailing commas. */
export function readJson(file: string): JsonFile {
  const text = readText(file);
  const positionAt = positionsIn(text, file);
  checkDepth(text, positionAt);
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  const [first] = errors;
  if (first || !tree) {
    const cause = first ? printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&') : 'no value';
    fail('json/malformed', `The JSON is not well-formed: ${cause.toLowerCase()}.`, positionAt(first?.offset ?? 0));
  }
  const sourceOf = (path: readonly (string | number)[]): Source => {
    const node = findNodeAtLocation(tree, [...path]);
    return node ? positionAt(node.offset) : sourceOf(path.slice(0, -1));
  };
  return { value: getNodeValue(tree), sourceOf };
}
