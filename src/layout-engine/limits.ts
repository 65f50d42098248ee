import { fail, type Source } from '../diagnostics/diagnostic';

// Far beyond any real page, and well within the stack that rendering needs.
const MAX_DEPTH = 100;
const MAX_DECLARATIONS = 10_000;

export function checkDepth(what: 'Elements' | 'Handle updates', depth: number, at: Source): void {
  if (depth > MAX_DEPTH) fail('layout/too-deep', `${what} nest deeper than ${MAX_DEPTH} levels.`, at);
}

export function checkDeclarationCount(count: number, at: Source): void {
  if (count > MAX_DECLARATIONS) {
    fail('layout/too-large', `A page may declare at most ${MAX_DECLARATIONS} blocks and containers.`, at);
  }
}
