import type { Application } from '../app/application';
import { checkPatches } from '../app/data-patches';
import type { Logger } from '../app/logger';
import { themeCodeOf } from '../app/translations';
import type { QueryListener } from '../db/database';
import { requireCurrentSchema, upgradeSchema } from '../db/schema/upgrade';
import { openApplication } from '../open-application';
import type { Mode } from '../project/deployment';
import { Project } from '../project/project';
import type { Environment } from '../project/scope-config';
import { Areas } from './areas';
import { startPurgeLoop } from './page-cache/purge-loop';
import { SharedPages } from './page-cache/shared/shared-pages';
import { VaryCookie } from './page-cache/vary-cookie';
import { openStaticFiles, type StaticFiles } from './static-files';
import { Storefront } from './storefront';

export interface SiteOptions {
  readonly root: string;
  readonly mode: Mode;
  readonly logger: Logger;
  readonly environment?: Environment;
  readonly onQuery?: QueryListener;
}

/** Everything that a server builds from a project's files. Developer mode builds it anew when they change. */
export interface Site {
  readonly app: Application;
  readonly storefront: Storefront;
  readonly areas: Areas;
  readonly staticFiles: StaticFiles;
  close(): Promise<void>;
}

export async function openSite({ root, ...options }: SiteOptions): Promise<Site> {
  const { mode, logger } = options;
  const project = new Project(root);
  const app = openApplication(project, options);
  try {
    await (mode === 'developer' ? upgradeSchema : requireCurrentSchema)(project, app.db);
    await checkPatches(app);
    await app.refresh();
    const storefronts = app.stores.all.map((store) => ({
      area: 'frontend',
      theme: project.theme('frontend', themeCodeOf(store)).code,
      locale: store.locale,
    }));
    const staticFiles = openStaticFiles(project, {
      mode,
      storefronts,
      currentLocales: () => app.stores.all.map((store) => store.locale),
      report: (diagnostic) => logger.report(diagnostic),
    });
    const areas = new Areas(app, staticFiles);
    const varyCookie = new VaryCookie(await app.flags.secret('vary_secret'));
    const redisUrl = mode === 'production' ? app.deployment.redisUrl : undefined;
    const sharedPages = redisUrl ? await SharedPages.open(app, redisUrl, options.environment) : undefined;
    const storefront = new Storefront(app, staticFiles, varyCookie, sharedPages);
    const stopPurging = startPurgeLoop(app, staticFiles);
    const close = async (): Promise<void> => {
      stopPurging();
      sharedPages?.close();
      await staticFiles.close();
      await app.close();
    };
    return { app, staticFiles, storefront, areas, close };
  } catch (cause) {
    await app.close();
    throw cause;
  }
}
