import { join } from 'node:path';
import type { FSWatcher } from 'chokidar';
import { packagePath } from '../project/package-path';
import { openSite, type Site, type SiteOptions } from './site';

const BUNDLED_FOLDERS = ['layout', 'modules', 'templates', 'themes', 'web'];
/** Time for the requests that still use a replaced site to finish. */
const RETIRE_AFTER_MS = 15_000;

/** Holds a server's current site. In developer mode a changed file retires it, and the next request opens a new one. */
export class SiteKeeper {
  private site?: Promise<Site>;
  private watcher?: FSWatcher;

  constructor(private readonly options: SiteOptions) {}

  async start(): Promise<void> {
    const site = await this.current();
    if (this.options.mode === 'developer') await this.watch(site);
  }

  current(): Promise<Site> {
    if (!this.site) {
      const opening = openSite(this.options);
      this.site = opening;
      opening.catch(() => this.site === opening && this.retire());
    }
    return this.site;
  }

  async close(): Promise<void> {
    await this.watcher?.close();
    await (await this.site?.catch(() => undefined))?.close();
  }

  private retire(): void {
    this.site?.then(
      (site) => setTimeout(() => site.close(), RETIRE_AFTER_MS).unref(),
      () => {},
    );
    this.site = undefined;
  }

  private async watch({ app: { project } }: Site): Promise<void> {
    const { watch } = await import('chokidar');
    const folders = [
      join(project.root, 'app'),
      ...BUNDLED_FOLDERS.map((folder) => packagePath(folder)),
      ...[...project.allModules.values(), ...project.themes].map((component) => component.path),
    ];
    const outermost = folders.filter((folder) => !folders.some((other) => folder.startsWith(join(other, '/'))));
    const isForeign = (path: string): boolean => /[\\/](node_modules|\.git)$/.test(path);
    const watcher = watch(outermost, { ignoreInitial: true, ignored: isForeign, disableGlobbing: true, atomic: false });
    this.watcher = watcher;
    watcher.on('all', () => this.retire());
    watcher.on('error', (cause) => this.options.logger.warn(`Changes to files may go unnoticed: ${cause.message}`));
    await new Promise<void>((ready) => watcher.once('ready', () => ready()));
  }
}
