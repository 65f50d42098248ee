import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '../formats/text';
import type { Fallback } from '../project/fallback';
import { findTemplate } from '../project/template-files';
import { parseThemePath } from './originals';

const TEXT_FILE = /\.(njk|phtml|xml|[jt]s|html|s[ac]ss|less|css|svg|json|txt|csv)$/;

export const extendedId = (template: string): string | undefined =>
  /\{%-?\s*extends\s+['"]([^'"]+)['"]/.exec(template.replace(/\{#.*?#\}/gs, ''))?.[1]?.replace(/\.njk$/, '.phtml');

/** Whether the theme's file at `path` is a template that extends its own original. */
export const extendsOriginal = ({ theme }: Fallback, path: string): boolean =>
  path.endsWith('.njk') && extendedId(readText(join(theme.path, path))) === parseThemePath(path)?.id;

/** Whether the theme's file at `path` is Sass that loads its own original, and so follows it by itself. */
export function loadsOriginal({ theme }: Fallback, path: string): boolean {
  const name = /([^/_][^/]*)\.scss$/.exec(path)?.[1];
  const loads = name ? readText(join(theme.path, path)).matchAll(/^@(?:use|forward)\s+['"]_?([\w.-]+)['"]/gm) : [];
  return [...loads].some(([, loaded]) => loaded === name);
}

/** A template after those that it extends, so that of two blocks with one name the later counts. */
export function withAncestors(fallback: Fallback, template: string): string {
  const chain = new Set([template]);
  for (const file of chain) {
    const id = extendedId(readText(file));
    chain.add((id && findTemplate(fallback, id, file)) || file);
  }
  return [...chain].reverse().map(readText).join('');
}

/** What an override stands in for. Text counts as it reads, so other line ends or another encoding are no change. */
export function replacedContent(fallback: Fallback, path: string, original: string): string | Buffer {
  if (extendsOriginal(fallback, path)) return withAncestors(fallback, original);
  return TEXT_FILE.test(original) ? readText(original) : readFileSync(original);
}
