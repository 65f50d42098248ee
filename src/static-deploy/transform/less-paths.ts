import { posix } from 'node:path';

/** The published path that a LESS import means. `::path`, with no module, starts at the theme's static root. */
export function resolveLessImport(request: string, folder: string): string {
  const path = request.includes('::') ? posix.join(...request.split('::')) : posix.join(folder, request);
  return posix.extname(path) ? path : `${path}.less`;
}
