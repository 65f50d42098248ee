import { fail, type Report, warning } from '../diagnostics/diagnostic';
import type { Build } from './build-packages';
import { composeRelease, type NewRelease, versionFrom } from './publish/compose-release';
import type { LiveState } from './publish/live-state';
import { packageOf, packagesOf } from './publish/manifest';
import { damagedPaths } from './publish/stored-release';

interface Composing {
  readonly prune: boolean;
  readonly contentVersion?: string;
  readonly report: Report;
}

function reportDamage(live: LiveState, isKept: (path: string) => boolean, report: Report): void {
  for (const id of packagesOf(live.stored ? damagedPaths(live.stored).filter(isKept) : [])) {
    const message = `Files of ${id} were edited or deleted in pub/static, and this deploy does not rebuild them.`;
    report(warning('static/damaged', message, undefined, 'Deploy that theme and locale too.'));
  }
}

/** The files just built, with whatever of the live release this deploy was not asked about. */
export function nextRelease(build: Build, built: ReadonlySet<string>, live: LiveState, options: Composing): NewRelease {
  const isSkipped = (path: string): boolean =>
    build.skipped.size > 0 &&
    [path, path.replace(/\.(map|br|gz)$/, ''), path.replace(/[^/]+$/, '')].some((form) => build.skipped.has(form));
  const isKept = (path: string): boolean => (built.has(packageOf(path) ?? '') ? isSkipped(path) : !options.prune);
  reportDamage(live, isKept, options.report);
  return composeRelease([...[...live.files].filter(([path]) => isKept(path)), ...build.files], options.contentVersion);
}

/** The live files under a new version. */
export function refreshedRelease(live: LiveState, contentVersion: string | undefined): NewRelease {
  if (!live.version) {
    fail(
      'static/not-deployed',
      'There is no release to give a new version.',
      undefined,
      'Deploy without this flag first.',
    );
  }
  return composeRelease(live.files, contentVersion ?? versionFrom(live.version));
}
