import { openSite, type Site, type SiteOptions } from './site';

/** Time for the requests that still use a replaced site to finish. */
const RETIRE_AFTER_MS = 15_000;

export interface SiteObserver {
  /** Awaited before the site answers anything. Not called for a site that was retired while it opened. */
  opened(site: Site): Promise<void>;
  close(): Promise<void>;
}

/** Holds a server's current site. Developer mode retires it when its code or wiring changes. */
export class SiteKeeper {
  private site?: Promise<Site>;

  constructor(
    readonly options: SiteOptions,
    private readonly observer?: SiteObserver,
  ) {}

  async start(): Promise<void> {
    await this.current().catch(async (cause) => {
      await this.observer?.close();
      throw cause;
    });
  }

  current(): Promise<Site> {
    if (!this.site) {
      const opening: Promise<Site> = openSite(this.options).then(async (site) => {
        if (this.site === opening) await this.observer?.opened(site);
        return site;
      });
      this.site = opening;
      opening.catch(() => this.site === opening && this.retire());
    }
    return this.site;
  }

  /** The next request opens a new site. */
  retire(): void {
    this.site?.then(
      (site) => setTimeout(() => site.close(), RETIRE_AFTER_MS).unref(),
      () => {},
    );
    this.site = undefined;
  }

  async close(): Promise<void> {
    await this.observer?.close();
    await (await this.site?.catch(() => undefined))?.close();
  }
}
