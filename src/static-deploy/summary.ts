import { isBookkeeping } from './publish/compose-release';
import type { FileWriter } from './publish/file-writer';
import type { LiveState } from './publish/live-state';
import { packageOf, type Release } from './publish/manifest';
import type { StepRunner } from './transform/step-runner';

interface PackageSummary {
  readonly id: string;
  /** False if it was kept from the live release. */
  readonly built: boolean;
  files: number;
  bytes: number;
}

/** What `--json` prints. */
export interface DeploySummary {
  readonly version: string;
  readonly previousVersion: string | null;
  readonly dryRun: boolean;
  readonly packages: readonly PackageSummary[];
  /** Files, against the release that was live. */
  readonly changes: { readonly added: number; readonly changed: number; readonly removed: number };
  /** The steps that ran, by kind. */
  readonly compiled: Readonly<Record<string, number>>;
  readonly cacheHits: number;
  readonly written: number;
  readonly linked: number;
}

export function summarize(
  { version, files }: Release,
  live: LiveState,
  built: ReadonlySet<string>,
  runner: StepRunner,
  writer?: FileWriter,
): DeploySummary {
  const packages = new Map<string, PackageSummary>();
  const changes = { added: 0, changed: 0, removed: 0 };
  for (const [path, { hash, size }] of files) {
    const id = packageOf(path);
    if (!id) continue;
    const summary = packages.get(id) ?? { id, built: built.has(id), files: 0, bytes: 0 };
    packages.set(id, summary);
    summary.files++;
    summary.bytes += size;
    const before = live.files.get(path)?.hash;
    if (before !== hash) changes[before ? 'changed' : 'added']++;
  }
  for (const path of live.files.keys()) if (!files.has(path) && !isBookkeeping(path)) changes.removed++;
  return {
    version,
    previousVersion: live.version ?? null,
    dryRun: !writer,
    packages: [...packages.values()],
    changes,
    compiled: runner.ran,
    cacheHits: runner.cacheHits,
    written: writer?.written ?? 0,
    linked: writer?.linked ?? 0,
  };
}
