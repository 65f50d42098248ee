import { join } from 'node:path';
import { fail, type Report } from '../diagnostics/diagnostic';
import { activate } from './publish/activate';
import { exclusively } from './publish/exclusively';
import { readHistory } from './publish/history';
import { LIVE_LINK, readRelease, releaseName, staticFolderOf } from './publish/manifest';
import { damagedPaths, inspectRelease } from './publish/stored-release';

export interface Releases {
  readonly live: string | null;
  /** The most recently deployed first. */
  readonly versions: readonly string[];
}

export function listReleases(root: string): Releases {
  const folder = staticFolderOf(root);
  return { live: readRelease(join(folder, LIVE_LINK))?.version ?? null, versions: readHistory(folder) };
}

function chooseVersion({ live, versions }: Releases, wanted: string | undefined): string {
  const version = wanted ?? versions[versions.indexOf(live ?? '') + 1];
  if (version && versions.includes(version)) return version;
  const message = wanted ? `There is no release with the version "${wanted}".` : 'There is no earlier release.';
  return fail('static/no-release', message, undefined, `Releases in pub/static: ${versions.join(', ') || 'none'}.`);
}

/** Makes an earlier release live: the one before the live one, unless a version is given. */
export function rollback(root: string, wanted: string | undefined, report: Report) {
  const folder = staticFolderOf(root);
  // Asked once before locking, so that a refusal creates no folder.
  chooseVersion(listReleases(root), wanted);
  return exclusively(folder, { report }, () => {
    const releases = listReleases(root);
    const version = chooseVersion(releases, wanted);
    const release = join(folder, releaseName(version));
    const stored = inspectRelease(release);
    const [damaged] = stored ? damagedPaths(stored) : [];
    if (damaged) {
      const message = `This file of release ${version} was edited or deleted after it was deployed.`;
      fail(
        'static/damaged',
        message,
        { file: join(release, damaged) },
        'Name another version, or deploy its sources again.',
      );
    }
    activate(folder, version);
    return { version, previousVersion: releases.live };
  });
}
