import { basename, posix, relative } from 'node:path';
import { fail } from '../diagnostics/diagnostic';
import { didYouMean, didYouMeanAt } from '../diagnostics/suggest';
import { type Fallback, parseFileId } from '../project/fallback';
import { listTemplates } from '../project/template-files';
import { StaticPackage } from '../static-deploy/plan/static-package';
import { originalOf } from './originals';

/** Where in a theme an override goes, and what it replaces. */
export interface OverridePlace {
  readonly path: string;
  readonly original: string;
}

function suggestion({ project, theme }: Fallback, id: string, known: Map<string, string>): string | undefined {
  const { module } = parseFileId(id);
  if (module && !project.allModules.has(module)) return didYouMean(module, project.allModules.keys());
  return didYouMeanAt(id, new Map([...known].filter(([, file]) => relative(theme.path, file).startsWith('..'))));
}

const refuse = (id: string, remedy?: string): never =>
  fail('theme/no-original', `No module or parent theme has "${id}".`, undefined, remedy);

export function locateTemplate(fallback: Fallback, id: string): OverridePlace {
  const { module = '', path } = parseFileId(id);
  const stem = posix.join(module, 'templates', path.replace(/\.(phtml|njk)$/, ''));
  const original =
    originalOf(fallback, `${stem}.njk`) ??
    refuse(
      id,
      suggestion(fallback, id, new Map(listTemplates(fallback).map((template) => [template.id, template.file]))),
    );
  return { path: stem + posix.extname(original), original };
}

export function locateStatic(fallback: Fallback, id: string): OverridePlace {
  const { module, path } = parseFileId(id);
  const original = originalOf(fallback, posix.join(module ?? '', 'web', path));
  if (original) return { path: posix.join(module ?? '', 'web', posix.dirname(path), basename(original)), original };
  const files = new StaticPackage(fallback.project, fallback.theme, 'en_US').filesOf(module);
  const known = [...files].map(([name, candidates]): [string, string] => [
    module ? name.replace('/', '::') : name,
    candidates.at(-1)?.file ?? '',
  ]);
  return refuse(id, suggestion(fallback, id, new Map(known)));
}

/** The place that replaces the module's file of that name, or else the nearest ancestor's. */
export function locateLayout(fallback: Fallback, module: string, folder: string, name: string): OverridePlace {
  const owners = ['base', ...fallback.themes.slice(1).map(({ code }) => `theme/${code}`)];
  const paths = owners.map((owner) => posix.join(module, folder, 'override', owner, name));
  const [place] = paths.flatMap((path) =>
    [originalOf(fallback, path) ?? []].flat().map((original) => ({ path, original })),
  );
  return (
    place ??
    refuse(
      `${module}::${folder}/${name}`,
      'Files in view/base cannot be replaced. Leave out --replace to add instructions.',
    )
  );
}
