import type { ServerResponse } from 'node:http';
import type { Application } from '../../app/application';
import { CONFIG_TAG } from '../../app/cache-types';

const SETTINGS_POLL_MS = 50;
const BROKEN_SITE_POLL_MS = 500;

/** What a page in a browser was made from. */
export interface PageAge {
  /** When its request arrived. */
  readonly since: number;
  /** The tag log's version; -1 if the site could not be opened. */
  readonly version: number;
}

interface Listener {
  version: number;
  /** As last sent. */
  failures?: string;
}

/** The server-sent events that tell open pages to reload, to swap their styles, or what failed to build. */
export class ChangeFeed {
  private readonly listeners = new Map<ServerResponse, Listener>();
  // A page from before this server started may have missed anything.
  private readonly lastSent = { reload: Date.now(), styles: 0 };
  private readonly failedBuilds = new Map<string, readonly object[]>();
  private isPolling = false;

  constructor(private readonly currentApp: () => Promise<Application | undefined>) {}

  get hasListeners(): boolean {
    return this.listeners.size > 0;
  }

  /** A page is first told what it missed while it was loading or hidden. */
  listen(response: ServerResponse, age: PageAge): void {
    response.writeHead(200, {
      'Content-Type': 'text/event-stream',
      'Cache-Control': 'no-store',
      'X-Accel-Buffering': 'no',
    });
    response.write('retry: 300\n\n');
    const listener = { version: age.version };
    this.tellFailures(response, listener);
    const missed = (['reload', 'styles'] as const).find((change) => this.lastSent[change] > age.since);
    if (missed) this.write(response, missed, String(this.lastSent[missed]));
    this.listeners.set(response, listener);
    response.once('close', () => this.listeners.delete(response));
    if (!this.isPolling) void this.pollSettings();
  }

  announce(change: 'reload' | 'styles'): void {
    // Pages will ask for these again, and so find out whether they still fail.
    for (const address of this.failedBuilds.keys())
      if (change === 'reload' || address.endsWith('.css')) this.failedBuilds.delete(address);
    // Later than any request that has already arrived.
    this.lastSent[change] = Date.now() + 1;
    for (const response of this.listeners.keys()) this.write(response, change, String(this.lastSent[change]));
  }

  /** `problems` say why a static file could not be built; none, that it could. */
  noteBuild(address: string, problems: readonly object[]): void {
    if (problems.length) this.failedBuilds.set(address, problems);
    else this.failedBuilds.delete(address);
    for (const [response, listener] of this.listeners) this.tellFailures(response, listener);
  }

  close(): void {
    for (const response of this.listeners.keys()) response.end();
    this.listeners.clear();
  }

  private tellFailures(response: ServerResponse, listener: Listener): void {
    const failures = JSON.stringify([...this.failedBuilds.values()].flat());
    if (failures !== listener.failures) this.write(response, 'failures', failures);
    listener.failures = failures;
  }

  private write(response: ServerResponse, event: string, data: string): void {
    response.write(`event: ${event}\ndata: ${data}\n\n`);
  }

  /** Settings in the database change with no file to watch. */
  private async pollSettings(): Promise<void> {
    this.isPolling = this.hasListeners;
    if (!this.isPolling) return;
    const app = await this.currentApp();
    const isReadable = await app?.refresh().then(
      () => true,
      () => false,
    );
    for (const [response, listener] of this.listeners) {
      if (!isReadable || !app?.tagLog.changedSince(listener.version, [CONFIG_TAG])) continue;
      this.write(response, 'reload', String(Date.now()));
      this.failedBuilds.clear();
      listener.version = app.tagLog.version;
    }
    setTimeout(() => this.pollSettings(), isReadable ? SETTINGS_POLL_MS : BROKEN_SITE_POLL_MS).unref();
  }
}
