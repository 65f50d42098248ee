import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import { createTwoFilesPatch } from 'diff';
import { fail } from '../diagnostics/diagnostic';
import { displayPath } from '../diagnostics/format';
import { findDrift, type Override } from '../overrides/drift';
import { Ledger } from '../overrides/ledger';
import { ownThemes, requireOwnTheme } from '../overrides/own-themes';
import { replacedContent } from '../overrides/replaced-content';
import type { Theme } from '../project/components';
import { Fallback } from '../project/fallback';
import { Project } from '../project/project';
import { themeNamed } from './choose-theme';
import { print, rootOf } from './terminal';

export interface DriftFlags {
  readonly theme?: string;
  readonly accept?: boolean;
  readonly json?: boolean;
}

// Comparing two large, unrelated texts takes minutes.
const DIFF_LIMIT_MS = 2000;

function present({ file, original, state, texts }: Override, root: string) {
  const name = original && displayPath(original, root);
  const patch =
    name &&
    texts &&
    createTwoFilesPatch(name, name, texts.before, texts.after, 'as recorded', 'now', {
      context: 3,
      timeout: DIFF_LIMIT_MS,
    });
  return {
    state,
    file: displayPath(file, root),
    original: name ?? null,
    diff: patch ? patch.slice(patch.indexOf('--- ')) : null,
  };
}

function summary(overrides: readonly Override[]): string {
  const count = (state: Override['state']): number => overrides.filter((override) => override.state === state).length;
  const stale = count('changed') + count('gone');
  return [
    `${stale} of ${overrides.length - count('untracked')} recorded overrides ${stale === 1 ? 'has' : 'have'} drifted.`,
    stale && 'Carry the changes over, then run theme:drift --accept.',
    count('untracked') && 'theme:drift --accept records the untracked ones.',
  ]
    .filter(Boolean)
    .join(' ');
}

function accept(project: Project, theme: Theme, overrides: readonly Override[]): void {
  requireOwnTheme(project, theme);
  const ledger = new Ledger(theme);
  for (const { path, file, original } of overrides.filter(({ state }) => state !== 'current')) {
    ledger.record(path, original && replacedContent(new Fallback(project, theme), path, original));
    print(`${original ? 'recorded' : 'forgot'}  ${displayPath(file, project.root)}`);
  }
}

export function showDrift(paths: readonly string[], flags: DriftFlags, command: Command): void {
  const project = new Project(rootOf(command));
  const places = paths.map((path) => resolve(project.root, path));
  const isChosen = ({ file }: Override): boolean =>
    !places.length || places.some((place) => file === place || file.startsWith(join(place, '/')));
  const themes = flags.theme ? [themeNamed(project, flags.theme)] : ownThemes(project);
  const byTheme = new Map(themes.map((theme) => [theme, findDrift(project, theme).filter(isChosen)]));
  const overrides = [...byTheme.values()].flat();
  if (paths.length && !overrides.length) fail('theme/no-override', `There is no override in ${paths.join(', ')}.`);
  if (flags.accept) {
    for (const [theme, own] of byTheme) accept(project, theme, own);
    return;
  }
  const rows = overrides.filter(({ state }) => state !== 'current').map((override) => present(override, project.root));
  const lines = rows.map(
    ({ state, file, original, diff }) =>
      `${state.padEnd(11)}${file}${state === 'changed' ? `\n${diff ?? `  ${original} differs.`}` : ''}`,
  );
  print(flags.json ? JSON.stringify(rows, null, 2) : [...lines, summary(overrides)].join('\n'));
  if (rows.some(({ state }) => state !== 'untracked')) process.exitCode = 1;
}
