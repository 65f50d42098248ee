import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { type DeployOptions, deploy } from '../static-deploy/deploy';
import { FILE_TYPES, type FileType } from '../static-deploy/plan/file-types';
import { listReleases, rollback } from '../static-deploy/rollback';
import { TimeLimit } from '../static-deploy/time-limit';
import { describeDeploy, ProgressBar } from './static-content-output';
import { print, printDiagnostics, reportFailure, rootOf } from './terminal';

type Lists = 'area' | 'theme' | 'language' | 'excludeArea' | 'excludeTheme' | 'excludeLanguage';
type Switches =
  | 'prune'
  | 'refreshContentVersionOnly'
  | 'symlinkLocale'
  | 'minify'
  | 'sourceMaps'
  | 'compress'
  | 'jsBundle'
  | 'bare'
  | 'dryRun'
  | 'json';

interface DeployFlags extends Partial<Record<Lists, string[]> & Record<Switches | FileType, boolean>> {
  parent: boolean;
  jobs?: number;
  maxExecutionTime: number;
  contentVersion?: string;
  keep: number;
  cacheDir?: string;
}

// Each LESS worker takes over 100 MB.
const MOST_JOBS_BY_DEFAULT = 3;

function optionsOf(locales: string[], flags: DeployFlags): Omit<DeployOptions, 'progress' | 'report'> {
  const choice = (only: string[] = [], except: string[] = []) => ({ only, except });
  return {
    bare: flags.bare,
    selection: {
      areas: choice(flags.area, flags.excludeArea),
      themes: choice(flags.theme, flags.excludeTheme),
      locales: choice([...locales, ...(flags.language ?? [])], flags.excludeLanguage),
      parents: flags.parent,
    },
    skip: FILE_TYPES.filter((type) => flags[type] === false),
    finish: { minify: flags.minify, sourceMaps: flags.sourceMaps, compress: flags.compress, bundle: flags.jsBundle },
    jobs: flags.jobs || Math.min(availableParallelism(), MOST_JOBS_BY_DEFAULT),
    cacheFolder: flags.cacheDir && resolve(flags.cacheDir),
    contentVersion: flags.contentVersion,
    refreshVersionOnly: Boolean(flags.refreshContentVersionOnly),
    symlinkLocales: Boolean(flags.symlinkLocale),
    prune: Boolean(flags.prune),
    keep: flags.keep,
    dryRun: Boolean(flags.dryRun),
    timeLimit: new TimeLimit(flags.maxExecutionTime),
  };
}

const printJson = (value: unknown): void => print(JSON.stringify(value, null, 2));

export async function runDeploy(locales: string[], flags: DeployFlags, command: Command): Promise<void> {
  const root = rootOf(command);
  const bar = new ProgressBar(process.stderr);
  const report = (diagnostic: Diagnostic): void => {
    bar.clear();
    printDiagnostics([diagnostic], root);
  };
  try {
    const summary = await deploy(root, { ...optionsOf(locales, flags), progress: bar.show, report });
    const seconds = Number(process.uptime().toFixed(2));
    bar.clear();
    if (flags.json) printJson({ ...summary, seconds });
    else print(describeDeploy(summary, seconds));
  } catch (cause) {
    bar.clear();
    reportFailure(cause, command.parent ?? command);
    // After a timeout, compilers are still running.
    process.stderr.write('', () => process.exit());
  }
}

export async function runRollback(
  version: string | undefined,
  flags: { json?: boolean },
  command: Command,
): Promise<void> {
  const root = rootOf(command);
  const result = await rollback(root, version, (diagnostic) => printDiagnostics([diagnostic], root));
  if (flags.json) printJson(result);
  else print(`Version ${result.version} is live.`);
}

export function printReleases(flags: { json?: boolean }, command: Command): void {
  const releases = listReleases(rootOf(command));
  const lines = releases.versions.map((version) => (version === releases.live ? `${version}  live` : version));
  if (flags.json) printJson(releases);
  else print(lines.join('\n') || 'Nothing has been deployed.');
}
