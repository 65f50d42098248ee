import { type Diagnostic, error } from '../../diagnostics/diagnostic';
import { Fallback } from '../../project/fallback';
import type { Project } from '../../project/project';
import { MODULE_NAME } from '../../static-deploy/plan/static-package';

/** A browser's syntax error in a published script, placed in the script's source. */
export function scriptError(project: Project, query: URLSearchParams): Diagnostic {
  const [path, message] = [query.get('path') ?? '', query.get('message') ?? ''];
  const [area = '', vendor, name, locale = '', first = '', ...rest] = path.split('/');
  const theme = project.findTheme(area, `${vendor}/${name}`);
  const isScript = theme && /^\w+$/.test(locale) && /^[^\\\0:]+\.js$/.test(path) && !path.includes('..');
  const fallback = isScript ? new Fallback(project, theme) : undefined;
  const id = MODULE_NAME.test(first) ? `${first}::${rest.join('/')}` : [first, ...rest].join('/');
  const file = fallback?.firstExisting(fallback.staticCandidates(id, locale));
  if (!file) return error('script/syntax', `${message} (in ${path})`);
  return error('script/syntax', message, {
    file,
    line: Number(query.get('line')) || 1,
    column: Number(query.get('column')) || 1,
  });
}
