import type { Request } from 'vitrine';
import { wordsOf } from './Text/words';

export const MAX_LENGTH = 128;
export const MAX_WORDS = 20;
export const LIMITS_PHRASE = 'A search may have at most %1 characters and %2 words.';

export const isWithinLimits = (text: string): boolean => text.length <= MAX_LENGTH && wordsOf(text).length <= MAX_WORDS;

/** What the visitor is looking for, on one line. */
export const searchText = (request: Request): string => (request.param('q') ?? '').replace(/[\s\p{Cc}]+/gu, ' ').trim();

/** Why this search is refused, if it is. */
export const objectionTo = (request: Request): string | undefined =>
  isWithinLimits(searchText(request)) ? undefined : request.translate(LIMITS_PHRASE, MAX_LENGTH, MAX_WORDS);
