import { Database } from '../db/database';
import type { Project } from '../project/project';
import { type Environment, ScopeConfig } from '../project/scope-config';
import { Area } from './area';
import { Cache, CONFIG_TAG } from './cache';
import { type Class, ClassLookup } from './code/class-lookup';
import { readDiConfig } from './di/di-config';
import { ObjectManager } from './di/object-manager';
import { Logger } from './logger';
import { Routes } from './routes';
import { StoreManager } from './store';
import { TagLog } from './tag-log';

export type Mode = 'developer' | 'production';

export interface ApplicationOptions {
  readonly mode: Mode;
  readonly logger: Logger;
  readonly environment?: Environment;
  /** What modules get when they import `vitrine`. */
  readonly publicApi: object;
  /** The classes that XML can name without a module. */
  readonly frameworkClasses: ReadonlyMap<string, Class>;
}

/** A project with its code, settings and database. Nothing connects or loads until it is needed. */
export class Application {
  readonly mode: Mode;
  readonly logger: Logger;
  readonly config: ScopeConfig;
  readonly classes: ClassLookup;
  readonly routes: Routes;
  readonly stores: StoreManager;
  readonly db: Database;
  private readonly tagLog: TagLog;
  private readonly cache: Cache;
  private readonly objectManagers = new Map<string, ObjectManager>();
  private configVersion?: number;

  constructor(
    readonly project: Project,
    options: ApplicationOptions,
  ) {
    this.mode = options.mode;
    this.logger = options.logger;
    this.config = new ScopeConfig(project, options.environment);
    this.classes = new ClassLookup(project, options.publicApi, options.frameworkClasses);
    this.routes = new Routes(project, 'frontend');
    this.stores = new StoreManager(project, this.config, (routeId) => this.routes.frontNameOf(routeId));
    this.db = new Database(project.root);
    this.tagLog = new TagLog(this.db);
    this.cache = new Cache(this.tagLog);
  }

  objects(area: string): ObjectManager {
    let objects = this.objectManagers.get(area);
    if (!objects) {
      const shared = [this.project, this.config, this.stores, this.db, this.cache, new Area(area, this.project)];
      const services = shared.map((service): [Class, object] => [service.constructor as Class, service]);
      objects = new ObjectManager(readDiConfig(this.project, area), this.classes, [...services, [Logger, this.logger]]);
      this.objectManagers.set(area, objects);
    }
    return objects;
  }

  /** Takes in what this or any other process has changed: settings, and whatever makes cached values stale. */
  async refresh(): Promise<void> {
    await this.tagLog.catchUp();
    const { version } = this.tagLog;
    if (this.configVersion !== undefined && !this.tagLog.changedSince(this.configVersion, [CONFIG_TAG])) return;
    const rows = await this.db.selectFrom('core_config_data').selectAll().execute();
    this.config.useStored(rows.map(({ scope, scope_code, path, value }) => ({ scope, code: scope_code, path, value })));
    this.configVersion = version;
  }

  close(): Promise<void> {
    return this.db.destroy();
  }
}
