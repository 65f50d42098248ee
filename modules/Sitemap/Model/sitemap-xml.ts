import { escapeUTF8 } from 'entities';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
const NAMESPACE = 'http://www.sitemaps.org/schemas/sitemap/0.9';

const element = (name: string, content: string, attributes = ''): string =>
  `<${name}${attributes}>${content}</${name}>`;

function listOf(root: string, item: string, urls: readonly string[]): string {
  const items = urls.map((url) => element(item, element('loc', escapeUTF8(url))));
  return `${DECLARATION}\n${element(root, `\n${items.join('\n')}\n`, ` xmlns="${NAMESPACE}"`)}\n`;
}

export const sitemapIndex = (urls: readonly string[]): string => listOf('sitemapindex', 'sitemap', urls);

export const urlSet = (urls: readonly string[]): string => listOf('urlset', 'url', urls);
