import type { IncomingMessage } from 'node:http';
import type { Command } from 'commander';
import type { Application } from '../app/application';
import { themeCodeOf } from '../app/translations';
import { fail } from '../diagnostics/diagnostic';
import { Answerer } from '../http/answer';
import { FrontController } from '../http/front-controller';
import { HttpError } from '../http/http-error';
import { readRequest } from '../http/read-request';
import type { ChosenPage } from './layout-explain';
import { connect, withApplication } from './with-application';

async function visit(app: Application, address: string): Promise<ChosenPage> {
  // Nothing is fetched: of a whole address only the path and query count.
  const url = address.replace(/^(https?:\/\/[^/?]*)?\/?/, '/').replace(/#.*/, '');
  const request = await readRequest(app, { method: 'GET', headers: {} } as IncomingMessage, { url });
  const result = await new FrontController(app).dispatch(request);
  if (result.kind !== 'page') {
    const target = result.headers?.Location;
    return fail('explain/not-a-page', `${url} ${target ? `redirects to ${target}` : 'answers without a layout'}.`);
  }
  if (result.status === 404) process.stderr.write(`${url} is not found, so this is the 404 page.\n`);
  const { store } = request;
  const handles = await new Answerer(app).handlesOf(request, result);
  return {
    themeCode: themeCodeOf(store),
    request: { handles, pageLayout: result.pageLayout, isSetFlag: (path) => store.isSetFlag(path) },
  };
}

/** Runs the controller of an address, as for a first visit, to learn the page's store and handles. */
export async function pageAtUrl(address: string, command: Command): Promise<ChosenPage> {
  try {
    return await withApplication(command, async (app) => {
      await connect(app);
      return visit(app, address);
    });
  } catch (cause) {
    if (cause instanceof HttpError) fail('explain/not-a-page', cause.message);
    throw cause;
  }
}
