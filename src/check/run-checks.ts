import { sep } from 'node:path';
import { type Diagnostic, DiagnosticError } from '../diagnostics/diagnostic';
import type { Theme } from '../project/components';
import { packagePath } from '../project/package-path';
import type { Project } from '../project/project';
import { CHECKS } from './checks';
import { SourceFiles } from './source-files';
import { isSuppressed } from './suppression';
import { isInBaseView } from './theme-layouts';
import { ThemeScope } from './theme-scope';

export interface CheckOptions {
  readonly themes?: readonly Theme[];
  /** The locales that every phrase should be translated into. */
  readonly locales?: readonly string[];
}

/** In each area the project's own themes, or failing those the bundled ones. */
export function themesToCheck({ themes }: Project): Theme[] {
  const own = themes.filter(({ path }) => !path.startsWith(packagePath('themes') + sep));
  return themes.filter((theme) => own.includes(theme) || !own.some(({ area }) => area === theme.area));
}

// A refusal is a finding like any other, and must not hide those of the other checks.
function orRefusal<T>(work: () => Iterable<T>, refusals: Diagnostic[]): T[] {
  try {
    return [...work()];
  } catch (cause) {
    if (!(cause instanceof DiagnosticError)) throw cause;
    refusals.push(...cause.diagnostics);
    return [];
  }
}

const identityOf = ({ file, line, column, code, message }: Diagnostic): string =>
  [file, line, column, code, message].join('\n');

const byPlace = (a: Diagnostic, b: Diagnostic): number =>
  Number((a.file ?? '') > (b.file ?? '')) - Number((a.file ?? '') < (b.file ?? '')) ||
  (a.line ?? 0) - (b.line ?? 0) ||
  (a.column ?? 0) - (b.column ?? 0);

function checkTheme(project: Project, theme: Theme, locales: readonly string[], sources: SourceFiles): Diagnostic[] {
  const refusals: Diagnostic[] = [];
  const scopes = orRefusal(() => [new ThemeScope(project, theme, locales, sources)], refusals);
  return scopes
    .flatMap((scope) => CHECKS.flatMap((check) => orRefusal(() => check.run(scope), refusals)))
    .concat(refusals);
}

/** Every finding once, in file order. It opens no database and runs no module code. */
export function runChecks(
  project: Project,
  { themes = themesToCheck(project), locales = [] }: CheckOptions = {},
): Diagnostic[] {
  const sources = new SourceFiles();
  const found = new Map<string, { finding: Diagnostic; areas: Set<string> }>();
  for (const theme of themes) {
    for (const finding of checkTheme(project, theme, locales, sources)) {
      const entry = found.get(identityOf(finding)) ?? { finding, areas: new Set() };
      found.set(identityOf(finding), entry);
      entry.areas.add(theme.area);
    }
  }
  // A layout in view/base is often meant for one area, and its names mean nothing in the other.
  const areaCount = new Set(themes.map(({ area }) => area)).size;
  const isForOtherArea = ({ file = '', code, severity }: Diagnostic, areas: ReadonlySet<string>): boolean =>
    areas.size < areaCount &&
    isInBaseView(file) &&
    severity !== 'error' &&
    /\/(un(known|used)|mis(sing|named))/.test(code);
  return [...found.values()]
    .flatMap(({ finding, areas }) => (isForOtherArea(finding, areas) || isSuppressed(finding, sources) ? [] : finding))
    .sort(byPlace);
}
