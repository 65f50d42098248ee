import { fail, type Source } from '../diagnostics/diagnostic';

// Far beyond any real page, and well within the stack that rendering needs.
const MAX_DEPTH = 100;
const MAX_INSTRUCTIONS = 20_000;

/** For each check of one file. Past this, more findings tell nobody anything, and each suggestion takes time. */
export const MAX_FINDINGS = 100;

export function checkDepth(what: 'Elements' | 'Handle updates', depth: number, at: Source): void {
  if (depth > MAX_DEPTH) fail('layout/too-deep', `${what} nest deeper than ${MAX_DEPTH} levels.`, at);
}

export function checkInstructionCount(count: number, at: Source): void {
  if (count > MAX_INSTRUCTIONS)
    fail('layout/too-large', `A page may hold at most ${MAX_INSTRUCTIONS} instructions.`, at);
}
