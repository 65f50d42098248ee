import { readdirSync, realpathSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { type Diagnostic, error } from '../../diagnostics/diagnostic';

export interface SourceFile {
  readonly file: string;
  /** Why the file may not be read. */
  readonly refusal?: Diagnostic;
}

const CLUTTER = /^\.|~$|^(Thumbs\.db|desktop\.ini|__MACOSX)$/i;

const isWithin = (path: string, folder: string): boolean => path === folder || path.startsWith(folder + sep);

function refused(file: string, problem: string): SourceFile {
  const remedy = 'Replace the link with a copy of what it points to.';
  return { file, refusal: error('static/bad-link', `This link ${problem}.`, { file }, remedy) };
}

function realPath(file: string): string | undefined {
  try {
    return realpathSync.native(file);
  } catch {
    return undefined;
  }
}

function confine(file: string, target: string | undefined, bounds: readonly string[]): SourceFile {
  if (!target) return refused(file, 'leads nowhere');
  const isInside = bounds.some((folder) => isWithin(target, folder) || isWithin(target, realpathSync.native(folder)));
  return isInside ? { file } : refused(file, `leads out of ${bounds[0]}`);
}

/** The file, refused if a link takes it out of its module or theme. */
export const confinedFile = (file: string, component: string): SourceFile => confine(file, realPath(file), [component]);

/** Every file below a `web` folder, by relative path. Links must stay within `bounds`. Hidden files are left out. */
export function listWebFolder(web: string, ...bounds: string[]): Map<string, SourceFile> {
  const found = new Map<string, SourceFile>();
  const follow = (link: string, path: string, trail: readonly string[]): void => {
    const target = realPath(link);
    const source = confine(link, target, bounds);
    const stats = target && !source.refusal ? statSync(target) : undefined;
    if (!target || !stats || stats.isFile()) found.set(path || '.', source);
    else if (trail.includes(target)) found.set(path, refused(link, 'leads back to a folder that holds it'));
    else if (stats.isDirectory()) walk(link, path && `${path}/`, [...trail, target]);
  };
  const walk = (folder: string, prefix: string, trail: readonly string[]): void => {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (CLUTTER.test(entry.name)) continue;
      const [file, path] = [folder + sep + entry.name, prefix + entry.name];
      if (entry.isFile()) found.set(path, { file });
      else if (entry.isDirectory()) walk(file, `${path}/`, trail);
      else if (entry.isSymbolicLink()) follow(file, path, trail);
    }
  };
  follow(web, '', []);
  return found;
}
