import { sep } from 'node:path';
import { type Diagnostic, DiagnosticError } from '../diagnostics/diagnostic';
import type { Theme } from '../project/components';
import { packagePath } from '../project/package-path';
import type { Project } from '../project/project';
import { CHECKS } from './checks';
import type { Check } from './rule';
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
async function orRefusal(work: () => ReturnType<Check['run']>): Promise<readonly Diagnostic[]> {
  try {
    return [...(await work())];
  } catch (cause) {
    if (cause instanceof DiagnosticError) return cause.diagnostics;
    throw cause;
  }
}

const identityOf = ({ file, line, column, code, message }: Diagnostic): string =>
  [file, line, column, code, message].join('\n');

const byPlace = (a: Diagnostic, b: Diagnostic): number =>
  Number((a.file ?? '') > (b.file ?? '')) - Number((a.file ?? '') < (b.file ?? '')) ||
  (a.line ?? 0) - (b.line ?? 0) ||
  (a.column ?? 0) - (b.column ?? 0);

async function checkTheme(scope: ThemeScope): Promise<Diagnostic[]> {
  return (await Promise.all(CHECKS.map((check) => orRefusal(() => check.run(scope))))).flat();
}

/** Every finding once, in file order. It opens no database and runs no module code. */
export async function runChecks(
  project: Project,
  { themes = themesToCheck(project), locales = [] }: CheckOptions = {},
): Promise<Diagnostic[]> {
  const sources = new SourceFiles();
  const found = new Map<string, { finding: Diagnostic; areas: Set<string> }>();
  for (const theme of themes) {
    for (const finding of await orRefusal(() => checkTheme(new ThemeScope(project, theme, locales, sources)))) {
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
