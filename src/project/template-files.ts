import { join } from 'node:path';
import { DiagnosticError } from '../diagnostics/diagnostic';
import type { Fallback } from './fallback';

export interface TemplateFile {
  /** As layouts write it, ending in `.phtml`. */
  readonly id: string;
  readonly file: string;
}

/** Every template that a theme can reach, shadowed ones included, nearest first. */
export function listTemplates({ project, theme, themes }: Fallback): TemplateFile[] {
  const below = (folder: string, prefix: string): TemplateFile[] =>
    project.files
      .filesBelow(folder)
      .filter((path) => /\.(njk|phtml)$/.test(path))
      .map((path) => ({ id: prefix + path.replace(/\.njk$/, '.phtml'), file: join(folder, path) }));
  const unprefixed = [...themes.map(({ path }) => join(path, 'templates')), project.baseLayer.templates ?? []].flat();
  return [
    ...unprefixed.flatMap((folder) => below(folder, '')),
    ...project.modules.flatMap(({ name, path }) =>
      [
        ...themes.map((layer) => join(layer.path, name)),
        join(path, 'view', theme.area),
        join(path, 'view/base'),
      ].flatMap((folder) => below(join(folder, 'templates'), `${name}::`)),
    ),
  ];
}

/** The file that an id finds. A template that asks for its own id gets the next one in the fallback. */
export function findTemplate(fallback: Fallback, id: string, askedBy = ''): string | undefined {
  try {
    const candidates = fallback.templateCandidates(id);
    return fallback.firstExisting(candidates.slice(candidates.indexOf(askedBy) + 1));
  } catch (cause) {
    if (cause instanceof DiagnosticError) return undefined;
    throw cause;
  }
}

/** An id without a module belongs to the module of the block's class. */
export function qualifyTemplate(id: string, className = ''): string {
  const [, vendor, name] = /^(\w+)\\(\w+)\\Block\\/.exec(className) ?? [];
  return vendor && !id.includes('::') ? `${vendor}_${name}::${id}` : id;
}
