import { statSync } from 'node:fs';
import { join } from 'node:path';
import { LRUCache } from 'lru-cache';
import { DiagnosticError, fail, messageOf, warning } from '../../diagnostics/diagnostic';
import {
  isVersion,
  LIVE_LINK,
  MANIFEST,
  packagesOf,
  type Release,
  readRelease,
  releaseName,
} from '../../static-deploy/publish/manifest';
import type { StaticFilesOptions } from './contract';

const CHECK_EVERY_MS = 5;
const DEPLOY = 'vitrine setup:static-content:deploy';

/** The releases in pub/static as a server sees them. It moves to a new one only if that covers every storefront. */
export class LiveReleases {
  private readonly earlier = new LRUCache<string, Release>({ max: 8 });
  private stamp: string | undefined;
  private checkedAt = 0;
  private release: Release;

  constructor(
    private readonly folder: string,
    private readonly options: StaticFilesOptions,
  ) {
    this.stamp = this.readStamp();
    this.release = this.readLive();
  }

  /** The release that `live()` last gave. */
  get latest(): Release {
    return this.release;
  }

  live(): Release {
    const now = performance.now();
    if (now - this.checkedAt < CHECK_EVERY_MS) return this.release;
    this.checkedAt = now;
    const stamp = this.readStamp();
    if (stamp === this.stamp) return this.release;
    this.stamp = stamp;
    try {
      this.release = this.readLive();
      this.earlier.clear();
    } catch (cause) {
      const remedy = cause instanceof DiagnosticError ? cause.diagnostics[0]?.remedy : undefined;
      const message = `${messageOf(cause)} Pages stay on version ${this.release.version}.`;
      this.options.report(warning('static/release-ignored', message, undefined, remedy));
    }
    return this.release;
  }

  find(version: string): Release | undefined {
    if (version === this.release.version) return this.release;
    if (!isVersion(version)) return undefined;
    const release = this.earlier.get(version) ?? readRelease(join(this.folder, releaseName(version)));
    if (release) this.earlier.set(version, release);
    return release;
  }

  private readStamp(): string | undefined {
    try {
      const { ino, mtimeMs } = statSync(join(this.folder, LIVE_LINK, MANIFEST));
      return `${ino} ${mtimeMs}`;
    } catch {
      return undefined;
    }
  }

  private readLive(): Release {
    const { storefronts } = this.options;
    const locales = (list: typeof storefronts): string => [...new Set(list.map(({ locale }) => locale))].join(' ');
    const remedy = (list: typeof storefronts): string => `Run "${`${DEPLOY} ${locales(list)}`.trim()}".`;
    const release =
      readRelease(join(this.folder, LIVE_LINK)) ??
      fail(
        'static/not-deployed',
        'Production mode serves deployed static files, and pub/static has none.',
        undefined,
        remedy(storefronts),
      );
    const deployed = packagesOf(release.files.keys());
    const idOf = ({ area, theme, locale }: (typeof storefronts)[number]): string => `${area}/${theme}/${locale}`;
    const missing = storefronts.filter((storefront) => !deployed.has(idOf(storefront)));
    if (!missing.length) return release;
    const names = [...new Set(missing.map(idOf))].join(', ');
    return fail('static/not-deployed', `No static files were deployed for ${names}.`, undefined, remedy(missing));
  }
}
