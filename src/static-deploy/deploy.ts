import { join } from 'node:path';
import { messageOf, type Report, warning } from '../diagnostics/diagnostic';
import { Project } from '../project/project';
import { buildPackages, type Progress } from './build-packages';
import { nextRelease, refreshedRelease } from './next-release';
import type { FileType } from './plan/file-types';
import { type Selection, selectPackages } from './plan/select-packages';
import { exclusively } from './publish/exclusively';
import { readLiveState } from './publish/live-state';
import type { DeployLock } from './publish/lock';
import { staticFolderOf } from './publish/manifest';
import { publish, storedNamesake } from './publish/publish';
import { type DeploySummary, summarize } from './summary';
import type { TimeLimit } from './time-limit';
import { DiskCache } from './transform/disk-cache';
import { KnownHashes } from './transform/known-hashes';
import type { Finish } from './transform/package-builder';
import { SourceReader } from './transform/source-reader';
import { StepRunner } from './transform/step-runner';

export interface DeployOptions {
  readonly bare?: boolean;
  readonly selection: Selection;
  readonly skip: readonly FileType[];
  /** What is left unsaid is on in a Vitrine project and off in a Magento checkout. */
  readonly finish: Partial<Finish>;
  readonly jobs: number;
  readonly cacheFolder?: string;
  readonly contentVersion?: string;
  readonly refreshVersionOnly: boolean;
  readonly symlinkLocales: boolean;
  /** Drop the live themes and locales that are not selected. */
  readonly prune: boolean;
  readonly keep: number;
  readonly dryRun: boolean;
  readonly timeLimit: TimeLimit;
  readonly progress: Progress;
  readonly report: Report;
}

function finishOf({ isMagentoCheckout }: Project, chosen: Partial<Finish>): Finish {
  const { minify = !isMagentoCheckout, sourceMaps = !isMagentoCheckout, compress = !isMagentoCheckout } = chosen;
  return { minify, sourceMaps, compress, bundle: chosen.bundle ?? true };
}

/** The release is live by now, so a failure here is only worth a warning. */
function tendCache(tend: () => void, report: Report): void {
  try {
    tend();
  } catch (cause) {
    report(warning('static/leftovers', `The cache was not brought up to date: ${messageOf(cause)}.`));
  }
}

/** Without a lock, this is a dry run. */
async function release(project: Project, options: DeployOptions, lock?: DeployLock): Promise<DeploySummary> {
  const { timeLimit, progress, report } = options;
  const folder = staticFolderOf(project.root);
  const packages = options.refreshVersionOnly ? [] : selectPackages(project, options.selection);
  const built = new Set(packages.map(({ id }) => id));
  const cacheFolder = options.cacheFolder ?? join(project.root, 'var', 'static-cache');
  const cache = new DiskCache(cacheFolder, !lock);
  const hashes = new KnownHashes(join(cacheFolder, 'source-hashes.json'));
  const runner = new StepRunner(cache, options.jobs);
  const workshop = { reader: new SourceReader(hashes), runner, finish: finishOf(project, options.finish), report };
  const build = await timeLimit
    .race(buildPackages(packages, options.skip, workshop, progress))
    .finally(() => runner.stop());

  const live = readLiveState(project);
  const next = options.refreshVersionOnly
    ? refreshedRelease(live, options.contentVersion)
    : nextRelease(build, built, live, options);
  if (!lock) {
    storedNamesake(folder, next, live);
    return summarize(next, live, built, runner);
  }
  const onFile = (done: number, total: number): void => {
    lock.renew();
    progress('Publishing', done, total);
  };
  const beforeSwitch = (): void => {
    timeLimit.check();
    lock.assertHeld();
  };
  const writer = publish(next, live, { ...options, folder, onFile, beforeSwitch });
  tendCache(() => hashes.save(), report);
  if (Object.keys(runner.ran).length) tendCache(() => cache.sweep(), report);
  return summarize(next, live, built, runner, writer);
}

/** Builds a release aside and switches to it. Whatever goes wrong, the live release stays as it is. */
export async function deploy(root: string, options: DeployOptions): Promise<DeploySummary> {
  const project = new Project(root, options);
  if (options.dryRun) return release(project, options);
  const waiting = { report: options.report, onRetry: () => options.timeLimit.check() };
  return exclusively(staticFolderOf(project.root), waiting, (lock, hasWaited) =>
    release(hasWaited ? new Project(root, options) : project, options, lock),
  );
}
