import type { Command } from 'commander';
import type { Application } from '../app/application';
import { ConfigWriter } from '../app/config-writer';
import { StreamLogger } from '../app/stream-logger';
import { requireCurrentSchema } from '../db/schema/upgrade';
import { DiagnosticError } from '../diagnostics/diagnostic';
import { purgeFrontCaches } from '../http/page-cache/purger';
import { openApplication } from '../open-application';
import { Project } from '../project/project';
import { rootOf } from './terminal';

/** Runs `work` on the project's application, and places whatever module code throws in its file. */
export async function withApplication<T>(command: Command, work: (app: Application) => Promise<T>): Promise<T> {
  const root = rootOf(command);
  const app = openApplication(new Project(root), { mode: 'developer', logger: new StreamLogger(root) });
  try {
    const result = await work(app);
    if (app.tagLog.hasRecorded) await purgeFrontCaches(app);
    return result;
  } catch (cause) {
    if (cause instanceof DiagnosticError || !app.classes.code.sourceOf(cause)) throw cause;
    throw new DiagnosticError(app.classes.code.explain(cause, 'command/failed'), { cause });
  } finally {
    await app.close();
  }
}

/** For commands that need the database as the modules declare it, and the settings in it. */
export async function connect(app: Application): Promise<void> {
  await requireCurrentSchema(app.project, app.db);
  await app.refresh();
}

/** For commands that touch only the framework's tables, and so must work while an upgrade is pending. */
export function withDatabase(command: Command, work: (app: Application) => Promise<void>): Promise<void> {
  return withApplication(command, async (app) => {
    await app.refresh();
    await work(app);
  });
}

export function saveSettings(command: Command, values: Readonly<Record<string, string>>): Promise<void> {
  return withDatabase(command, (app) =>
    app.db.transaction().execute(async (transaction) => {
      const writer = app.objects('global').get(ConfigWriter);
      for (const [path, value] of Object.entries(values))
        await writer.save({ scope: 'default', code: '', path, value }, transaction);
    }),
  );
}
