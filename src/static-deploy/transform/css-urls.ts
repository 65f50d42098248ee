import { posix } from 'node:path';
import type { StaticPackage } from '../plan/static-package';
import { type Content, contentOf } from './content';

const MODULE_URL = /((?:\burl\(|@import)\s*["']?)([A-Za-z0-9]+_\w+)::([^"')\s]+)/g;
const BASE_URL = '{{base_url_path}}';

/** Turns `url(Vendor_Module::path)` into a relative URL, and completes the base URL of Magento's email styles. */
export function resolveCssUrls(content: Content, path: string, { theme }: StaticPackage): Content {
  // Latin-1 gives every byte back unchanged, whatever the encoding.
  const css = content.bytes().toString('latin1');
  const toRoot = '../'.repeat(path.split('/').length - 1);
  const related = css.includes('::')
    ? css.replace(MODULE_URL, (_, opening, module, file) => opening + toRoot + posix.join(module, file))
    : css;
  const resolved = related.replaceAll(BASE_URL, `${BASE_URL}${theme.area}/${theme.code}/{{locale}}`);
  return resolved === css ? content : contentOf(Buffer.from(resolved, 'latin1'));
}
