import { posix } from 'node:path';
import type { AmdConfig } from './amd-config';

/** `a/b/c`, `a/b`, `a`. */
const prefixesOf = (id: string): string[] =>
  id.split('/').map((_, index, segments) => segments.slice(0, segments.length - index).join('/'));

function replacePrefix(id: string, replacementOf: (prefix: string) => unknown): string | undefined {
  for (const prefix of prefixesOf(id)) {
    const replacement = replacementOf(prefix);
    if (typeof replacement === 'string') return replacement + id.slice(prefix.length);
  }
  return undefined;
}

/** The id that RequireJS makes of `request` in the module `parent`: relative parts first, then `map`. */
export function normalizeId({ map }: AmdConfig, request: string, parent = ''): string {
  const id = request.startsWith('.') ? posix.join(posix.dirname(parent), request) : request;
  const inParentsMaps = (prefix: string): unknown =>
    prefixesOf(parent)
      .map((scope) => map?.[scope]?.[prefix])
      .find(Boolean);
  return replacePrefix(id, inParentsMaps) ?? replacePrefix(id, (prefix) => map?.['*']?.[prefix]) ?? id;
}

/** Where `paths` puts an id, without an extension. */
export const pathOfId = ({ paths }: AmdConfig, id: string): string =>
  replacePrefix(id, (prefix) => [paths?.[prefix]].flat()[0]) ?? id;

/** What the configuration loads along with a module: its shim's dependencies, and its mixins. */
export function companionsOf(config: AmdConfig, id: string): string[] {
  const shim = config.shim?.[id];
  const deps = [Array.isArray(shim) ? shim : (shim as { deps?: string[] } | undefined)?.deps].flat();
  const mixins = { ...config.config?.mixins?.[pathOfId(config, id)], ...config.config?.mixins?.[id] };
  return [...deps.flatMap((dep) => dep ?? []), ...Object.keys(mixins).filter((mixin) => mixins[mixin])];
}
