import { createServer as createHttpServer } from 'node:http';
import { load } from 'cheerio';
import supertest from 'supertest';
import { afterAll } from 'vitest';
import { Context } from '../../src/app/context';
import { Logger } from '../../src/app/logger';
import { upgradeSchema } from '../../src/db/schema/upgrade';
import { createServer } from '../../src/http/server';
import { openApplication } from '../../src/open-application';
import { Project } from '../../src/project/project';

const closers = [];
afterAll(async () => {
  for (const close of closers.splice(0).reverse()) await close();
});

class RecordingLogger extends Logger {
  diagnostics = [];
  lines = [];
  report = (diagnostic) => this.diagnostics.push(diagnostic);
  info = (message) => this.lines.push(message);
  warn = this.info;
  error = this.info;
}

/**
 * A project's application with its database ready. Ask `get` for classes by name, since a module file that a test
 * imports is a second copy of the one that the application loads.
 */
export async function openApp(root, { area = 'global', environment = {}, mode = 'developer' } = {}) {
  const logger = new RecordingLogger();
  const app = openApplication(new Project(root), { mode, logger, environment });
  closers.push(() => app.close());
  await upgradeSchema(app.project, app.db);
  await app.refresh();
  return {
    app,
    logger,
    get: (name) => app.objects(area).get(name),
    context: (store, now) => new Context(store ? app.stores.get(store) : app.stores.default, now),
  };
}

/** The shop of a project, served in this process on a free loopback port. */
export async function serveShop(root, { mode = 'developer', environment = {} } = {}) {
  const logger = new RecordingLogger();
  const { handler, sites } = await createServer({ root, mode, logger, environment });
  const listener = await new Promise((ready) => {
    const server = createHttpServer(handler).listen(0, '127.0.0.1', () => ready(server));
  });
  const url = `http://127.0.0.1:${listener.address().port}`;
  const close = async () => {
    listener.close().closeAllConnections();
    await sites.close();
  };
  closers.push(close);
  return { url, logger, sites, close, visitor: () => visitorOf(url) };
}

/** A browser with scripts off: it keeps cookies and says where its posts come from. Responses carry cheerio as `$`. */
export function visitorOf(url) {
  const agent = supertest.agent(url);
  const parsed = (response) => Object.assign(response, { $: load(response.text ?? '') });
  return {
    agent,
    get: async (path) => parsed(await agent.get(path)),
    post: async (path, fields = {}) =>
      parsed(
        await agent
          .post(path)
          .set('Origin', url)
          .type('form')
          .send(String(new URLSearchParams(fields))),
      ),
  };
}
