import { join } from 'node:path';

/** A path inside the Vitrine package, from `src/` and `dist/` alike. */
export const packagePath = (...segments: string[]): string => join(import.meta.dirname, '..', '..', ...segments);
