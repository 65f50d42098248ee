import { LRUCache } from 'lru-cache';
import sanitizeHtml from 'sanitize-html';

const OPTIONS: sanitizeHtml.IOptions = {
  // A description must not add landmarks or a second title to the page around it.
  allowedTags: [...sanitizeHtml.defaults.allowedTags, 'img', 'del', 'ins', 'details', 'summary'].filter(
    (tag) => !['main', 'nav', 'header', 'footer'].includes(tag),
  ),
  transformTags: { h1: 'h2' },
  allowedAttributes: {
    '*': ['title', 'lang', 'dir'],
    a: ['href'],
    img: ['src', 'alt', 'width', 'height'],
    td: ['colspan', 'rowspan'],
    th: ['colspan', 'rowspan', 'scope'],
    ol: ['start'],
  },
  allowedSchemes: ['http', 'https', 'mailto', 'tel'],
};

/** Leaves formatting, links, tables and images; takes out scripts, styles, forms, frames and event handlers. */
export default class DescriptionSanitizer {
  // Variants repeat their parent's description.
  private readonly recent = new LRUCache<string, string>({ max: 50 });

  sanitize(html: string): string {
    const clean = this.recent.get(html) ?? sanitizeHtml(html, OPTIONS).trim();
    this.recent.set(html, clean);
    return clean;
  }
}
