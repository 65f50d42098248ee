import type { Command } from 'commander';
import type { Application } from '../app/application';
import { StreamLogger } from '../app/stream-logger';
import { requireCurrentSchema } from '../db/schema/upgrade';
import { DiagnosticError } from '../diagnostics/diagnostic';
import { openApplication } from '../open-application';
import { Project } from '../project/project';
import { rootOf } from './terminal';

/** Runs `work` on the project's application, and places whatever module code throws in its file. */
export async function withApplication(command: Command, work: (app: Application) => Promise<void>): Promise<void> {
  const root = rootOf(command);
  const app = openApplication(new Project(root), { mode: 'developer', logger: new StreamLogger(root) });
  try {
    await work(app);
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
