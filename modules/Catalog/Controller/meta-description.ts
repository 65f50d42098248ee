import { decodeHTML } from 'entities';
import type { Html } from 'vitrine';

const MAX_LENGTH = 160;
const MAX_MARKUP_LENGTH = 4000;

/** The start of a sanitised description as plain text, cut between words. */
export function metaDescriptionFrom({ markup }: Html): string {
  const words = markup
    .slice(0, MAX_MARKUP_LENGTH)
    .replace(/<\/?(?:a|b|em|i|span|strong|sub|sup)\b[^>]*>/g, '')
    .replace(/<[^>]*>?/g, ' ');
  const text = decodeHTML(words).replace(/\s+/g, ' ').trim();
  if (text.length <= MAX_LENGTH) return text;
  return `${text
    .slice(0, MAX_LENGTH - 1)
    .replace(/ \S*$/, '')
    .toWellFormed()}…`;
}
