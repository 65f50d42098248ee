import type { ServerResponse } from 'node:http';
import type { Application } from '../../app/application';
import { startCompiler } from '../../app/code/compile';
import { keepSassRunning } from '../../static-deploy/transform/sass';
import type { SiteOptions } from '../site';
import type { SiteKeeper } from '../site-keeper';
import { ChangeFeed, type PageAge } from './change-feed';
import { type FileChange, FileWatcher } from './file-watcher';
import { problemsOf } from './places';
import { isStylesheet, reachOf, watchedPaths } from './reach';
import { ScriptStamps } from './script-stamps';
import type { VisitLog } from './visit-log';

/** Long enough for the first page to have loaded, and less than it takes to make a first edit. */
const START_COMPILER_AFTER_MS = 1500;

/** From a changed file to the open pages: forgets as little of the site as will do, and tells the browsers. */
export class EditLoop {
  readonly scriptStamps = new ScriptStamps();
  private readonly feed = new ChangeFeed(() => this.currentApp());
  private readonly stopSass = keepSassRunning();
  private watcher?: FileWatcher;
  /** Of the site now open; none while one opens, or cannot. */
  private app?: Application;
  private changedAt = 0;
  private compilerTimer?: NodeJS.Timeout;
  private closing?: Promise<unknown>;

  constructor(
    private readonly sites: SiteKeeper,
    private readonly options: SiteOptions,
  ) {}

  async currentApp(): Promise<Application | undefined> {
    return this.closing ? undefined : (await this.sites.current().catch(() => undefined))?.app;
  }

  /** For each site that opens, since it may have components in new places. */
  async watch(app: Application): Promise<void> {
    this.app = app;
    if (this.watcher) return this.watcher.add(watchedPaths(app.project));
    this.watcher = new FileWatcher(
      (changes) => this.apply(changes),
      (cause) => this.options.logger.warn(`Changes to files may go unnoticed: ${cause.message}`),
    );
    await this.watcher.start(watchedPaths(app.project));
  }

  listen(response: ServerResponse, age: PageAge): void {
    this.compilerTimer ??= setTimeout(startCompiler, START_COMPILER_AFTER_MS).unref();
    this.feed.listen(response, age);
  }

  noteBuild(url: string, { diagnostics, since }: VisitLog): void {
    // What it found may be mended already.
    if (since < this.changedAt) return;
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    this.feed.noteBuild(url.replace(/\?.*/, ''), problemsOf(errors, this.options.root));
  }

  async close(): Promise<void> {
    clearTimeout(this.compilerTimer);
    this.feed.close();
    this.closing ??= Promise.all([this.watcher?.close(), this.stopSass()]);
    await this.closing;
  }

  private apply(changes: readonly FileChange[]): void {
    const { app } = this;
    const reaches = changes.map((change) => (app ? reachOf(change, app) : 'site'));
    const files = changes.map(({ file }) => file);
    if (!app || reaches.includes('site')) this.reopen();
    else if (reaches.includes('view')) app.project.files = app.project.files.renewed(files);

    for (const [index, file] of files.entries()) this.scriptStamps.note(file, reaches[index] === 'site');
    this.changedAt = Date.now();
    this.feed.announce(!reaches.includes('site') && files.every(isStylesheet) ? 'styles' : 'reload');
  }

  private reopen(): void {
    this.app = undefined;
    this.sites.retire();
    // While the browser is still taking its page down.
    if (this.feed.hasListeners) setImmediate(() => this.currentApp());
  }
}
