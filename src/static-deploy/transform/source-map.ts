import { posix } from 'node:path';
import type { Outputs } from './step';

export const MAP_COMMENT = /\n\/[/*]# sourceMappingURL=[^\n]*\n?$/;

const mapComment = (path: string, url: string): string =>
  path.endsWith('.css') ? `\n/*# sourceMappingURL=${url} */\n` : `\n//# sourceMappingURL=${url}\n`;

/** Sources are named apart from the published files, which often have the same names. */
export const sourceUrl = (path: string): string => `source:///${encodeURI(path)}`;

export function withSourceMap(path: string, code: string, map: string | undefined): Outputs<string> {
  if (!map) return { '': code };
  const url = `${encodeURIComponent(posix.basename(path))}.map`;
  return { '': code.trimEnd() + mapComment(path, url), '.map': map };
}

/** The form in which esbuild takes an earlier step's map and carries it through. */
export function withInlineMap(path: string, code: string, map: Buffer): string {
  return code.replace(MAP_COMMENT, '') + mapComment(path, `data:application/json;base64,${map.toString('base64')}`);
}
