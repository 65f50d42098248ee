import { findNodeAtLocation, getNodeValue, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { fail, type Source } from '../diagnostics/diagnostic';
import { positionsIn } from './positions';
import { readText } from './text';

export interface JsonFile {
  readonly value: unknown;
  /** Where the value at `path` stands, or the nearest value that encloses it. */
  sourceOf(path: readonly (string | number)[]): Source;
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Reads JSON as people save it: any common encoding, comments and trailing commas. */
export function readJson(file: string): JsonFile {
  const text = readText(file);
  const positionAt = positionsIn(text, file);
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
