import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import { RULES } from '../check/checks';
import { runChecks } from '../check/run-checks';
import { toSarif } from '../check/sarif';
import { type Diagnostic, DiagnosticError, fail } from '../diagnostics/diagnostic';
import { formatDiagnostic, presentDiagnostic } from '../diagnostics/format';
import { didYouMean } from '../diagnostics/suggest';
import { Project } from '../project/project';
import { ScopeConfig } from '../project/scope-config';
import { checkLocale } from '../static-deploy/plan/locales';
import { storedConfig, themeNamed } from './choose-theme';
import { print, rootOf } from './terminal';

export interface CheckFlags {
  readonly theme?: readonly string[];
  readonly locale?: readonly string[];
  readonly ignore?: readonly string[];
  readonly strict?: boolean;
  readonly bare?: boolean;
  readonly json?: boolean;
  readonly sarif?: boolean;
  readonly list?: boolean;
}

// A filter that matches nothing would let every mistake pass.
function filterFor(
  root: string,
  paths: readonly string[],
  ignored: readonly string[],
): (finding: Diagnostic) => boolean {
  const codes = RULES.map(({ code }) => code);
  for (const code of ignored.filter((name) => !codes.includes(name))) {
    fail(
      'check/unknown-code',
      `No check has the code "${code}".`,
      undefined,
      didYouMean(code, codes) ?? 'See check --list.',
    );
  }
  const places = paths.map((path) => resolve(root, path));
  for (const place of places)
    if (!existsSync(place)) fail('check/no-such-path', `There is no file or folder ${place}.`);
  const isChosen = (file: string): boolean =>
    places.some((place) => file === place || file.startsWith(join(place, '/')));
  return ({ code, file }) => !ignored.includes(code) && (!places.length || !file || isChosen(file));
}

// Neither a broken etc/config.xml, which is among the findings, nor a database that is not ready may stop the checks.
async function storeLocales(project: Project, command: Command): Promise<string[]> {
  try {
    const config = await storedConfig(project, command).catch(() => new ScopeConfig(project));
    return Object.keys(project.settings.stores).flatMap(
      (code) => config.values('stores', code).get('general/locale/code') || [],
    );
  } catch (cause) {
    if (cause instanceof DiagnosticError) return [];
    throw cause;
  }
}

async function findingsFor(
  paths: readonly string[],
  flags: CheckFlags,
  command: Command,
): Promise<readonly Diagnostic[]> {
  const root = rootOf(command);
  try {
    const project = new Project(root, flags);
    const isWanted = filterFor(root, paths, flags.ignore ?? []);
    if (!project.themes.length) fail('check/no-theme', 'The project has no theme to check with.');
    const themes = flags.theme?.map((code) => themeNamed(project, code));
    const locales = flags.locale?.map(checkLocale) ?? (await storeLocales(project, command));
    return (await runChecks(project, { themes, locales })).filter(isWanted);
  } catch (cause) {
    if (cause instanceof DiagnosticError) return cause.diagnostics;
    throw cause;
  }
}

function summary(findings: readonly Diagnostic[]): string {
  const count = (severity: string, noun = severity): string => {
    const { length } = findings.filter((finding) => finding.severity === severity);
    return `${length} ${noun}${length === 1 ? '' : 's'}`;
  };
  return findings.length ? `${count('error')}, ${count('warning')}, ${count('info', 'note')}.` : 'No findings.';
}

export async function check(paths: readonly string[], flags: CheckFlags, command: Command): Promise<void> {
  if (flags.list) {
    for (const { code, severity, explanation } of RULES) print(`${code.padEnd(30)}${severity.padEnd(9)}${explanation}`);
    return;
  }
  const root = rootOf(command);
  const findings = await findingsFor(paths, flags, command);
  if (flags.sarif) print(JSON.stringify(toSarif(findings, root), null, 2));
  else if (flags.json) {
    const presented = findings.map((finding) => presentDiagnostic(finding, root));
    print(
      JSON.stringify(
        presented.map((finding) => ({ ...finding, file: finding.file ?? null, line: finding.line ?? null })),
        null,
        2,
      ),
    );
  } else print([...findings.map((finding) => formatDiagnostic(finding, root)), summary(findings)].join('\n\n'));
  if (findings.some(({ severity }) => severity === 'error' || (flags.strict && severity === 'warning')))
    process.exitCode = 1;
}
