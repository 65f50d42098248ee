import { Database, type QueryListener } from '../db/database';
import { type Deployment, type Mode, readDeployment } from '../project/deployment';
import type { Project } from '../project/project';
import { type Environment, ScopeConfig } from '../project/scope-config';
import { Area } from './area';
import { Background } from './background';
import { Cache } from './cache';
import { type CacheType, isCacheEnabled } from './cache-types';
import { type Class, ClassLookup } from './code/class-lookup';
import { DeploymentConfig } from './deployment-config';
import { readDiConfig } from './di/di-config';
import { ObjectManager } from './di/object-manager';
import { Flags } from './flags';
import { Logger } from './logger';
import { Routes } from './routes';
import { StoreManager } from './store';
import { TagLog } from './tag-log';

export interface ApplicationOptions {
  readonly mode: Mode;
  readonly logger: Logger;
  readonly environment?: Environment;
  readonly onQuery?: QueryListener;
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
  readonly deployment: Deployment;
  readonly flags: Flags;
  readonly tagLog: TagLog;
  private readonly cache: Cache;
  private readonly objectManagers = new Map<string, ObjectManager>();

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
    this.deployment = readDeployment(project.root, options.environment);
    this.db = new Database(project.root, this.deployment.databaseUrl, options.onQuery);
    this.tagLog = new TagLog(this.db, () => this.loadStoredSettings());
    this.flags = new Flags(this.db);
    this.cache = new Cache(this.tagLog, () => isCacheEnabled(this.config, 'collections'));
  }

  objects(area: string): ObjectManager {
    let objects = this.objectManagers.get(area);
    if (!objects) {
      const shared = [
        this,
        this.project,
        this.config,
        this.stores,
        this.db,
        this.tagLog,
        this.cache,
        this.routes,
        new Area(area, this.project, this.mode),
        new Background(this),
        new DeploymentConfig(this.deployment),
      ];
      const services = shared.map((service): [Class, object] => [service.constructor as Class, service]);
      objects = new ObjectManager(readDiConfig(this.project, area), this.classes, [...services, [Logger, this.logger]]);
      this.objectManagers.set(area, objects);
    }
    return objects;
  }

  routesOf(area: string): Routes {
    return area === 'frontend' ? this.routes : new Routes(this.project, area);
  }

  /** Developer mode keeps no markup, so that every change shows. */
  usesCache(type: Exclude<CacheType, 'collections'>): boolean {
    return this.mode === 'production' && isCacheEnabled(this.config, type);
  }

  /** Takes in what this or any other process has changed: settings, and whatever makes cached values stale. */
  refresh(): Promise<void> {
    return this.tagLog.catchUp();
  }

  close(): Promise<void> {
    return this.db.destroy();
  }

  private async loadStoredSettings(): Promise<void> {
    const rows = await this.db.selectFrom('core_config_data').selectAll().execute();
    this.config.useStored(rows.map(({ scope, scope_code, path, value }) => ({ scope, code: scope_code, path, value })));
  }
}
