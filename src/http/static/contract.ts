import type { RequestHandler } from 'express';
import type { Report } from '../../diagnostics/diagnostic';

export interface StaticFiles {
  /** Mounted at /static. Takes an optional `/versionXXX` prefix, and answers misses itself. */
  handler: RequestHandler;
  /** What pages put after `/static/version`. Cheap, and follows a new release by itself. */
  version(): string | undefined;
  /**
   * The `integrity` value of `AREA/Vendor/theme/LOCALE/file`. Pass the version that the page links to, or a page
   * rendered across a deploy may pair an old URL with a new hash.
   */
  integrity(path: string, version?: string): string | undefined;
  close(): Promise<void> | void;
}

export interface StaticFilesOptions {
  readonly mode: 'developer' | 'production';
  readonly storefronts: readonly { area: string; theme: string; locale: string }[];
  /** The stores' locales as they are now. Developer mode serves them without a restart. */
  currentLocales?(): string[];
  readonly report: Report;
}
