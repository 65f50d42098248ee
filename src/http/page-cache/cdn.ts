import type { OutgoingHttpHeaders } from 'node:http';
import type { PageFacts } from './stored-page';

/** Stands for a list of tags that is too long for a header. Every purge names it. */
export const ANY_TAG = 'ANY';

const MAX_TAGS_LENGTH = 6000;

/** A tag as headers and purge patterns spell it. Tags that collide here are merely purged together. */
export const headerTag = (tag: string): string => tag.replace(/[^\w-]/g, '_');

const tagHeaders = new WeakMap<PageFacts, string>();

function tagHeader(facts: PageFacts): string {
  let header = tagHeaders.get(facts);
  if (header === undefined) {
    header = facts.tags.map(headerTag).join(',');
    if (header.length > MAX_TAGS_LENGTH) header = ANY_TAG;
    tagHeaders.set(facts, header);
  }
  return header;
}

/**
 * Browsers must always ask again. A cache in front may keep the page until it expires, but only one that is sent
 * purges: any other would show old prices.
 */
export function sharedPageHeaders(facts: PageFacts, isPurged: boolean): OutgoingHttpHeaders {
  const seconds = isPurged ? Math.max(0, Math.floor((facts.expiresAt - Date.now()) / 1000)) : 0;
  return {
    'Cache-Control': `public, max-age=0, s-maxage=${seconds}, must-revalidate`,
    'X-Magento-Tags': tagHeader(facts),
  };
}
