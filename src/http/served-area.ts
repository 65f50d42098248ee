import type { IncomingMessage } from 'node:http';
import type { Application } from '../app/application';
import type { AreaDeclaration, AreaList } from '../app/area-list';
import type { RawResult } from '../app/result';
import type { Routes } from '../app/routes';
import type { StaticRelease } from '../view/page';
import { Answerer } from './answer';
import { Clients } from './client';
import type { ErrorPresenter } from './error-page';
import { ownFrontController } from './front-controller';
import { isInMaintenance, refuseUnlessExempt } from './maintenance';
import { purgeFrontCaches } from './page-cache/purger';
import { readRequest } from './read-request';
import type { Reply } from './reply';

/** What the steps of a request need to know about an area other than the storefront. */
export interface AreaSetup extends AreaDeclaration {
  readonly code: string;
  readonly routes: Routes;
  /** Whether it has a front controller of its own, which gets bodies unread. */
  readonly isRaw: boolean;
  /** As `/admin/`. */
  basePath(): string;
}

function toReply(result: RawResult, headers: Reply['headers']): Reply {
  const { status = 200, contentType = 'text/plain; charset=utf-8', body } = result;
  return {
    status,
    contentType,
    headers: { 'Cache-Control': 'private, no-store', ...headers, ...result.headers },
    body: typeof body === 'string' ? Buffer.from(body) : body,
  };
}

/** Answers the requests of one area other than the storefront. None of them is ever shared. */
export class ServedArea {
  readonly setup: AreaSetup;
  readonly presentError?: ErrorPresenter;
  private readonly answerer: Answerer;
  private readonly clients: Clients;

  constructor(
    private readonly app: Application,
    list: AreaList,
    code: string,
    private readonly staticRelease: StaticRelease,
  ) {
    const own = ownFrontController(app.objects(code));
    const basePath = (): string => `/${list.frontNameOf(code)}/`;
    this.setup = { ...list.get(code), code, routes: app.routesOf(code), isRaw: Boolean(own), basePath };
    this.answerer = new Answerer(app, this.setup);
    this.clients = new Clients(app.deployment.trustedProxies);
    const refuse = own?.refuse?.bind(own);
    this.presentError =
      refuse &&
      (({ status, message, headers }, diagnostics = []) => {
        const causes = diagnostics.map((diagnostic) => diagnostic.message);
        return toReply(refuse(status, [message, ...causes].join(' ')), headers);
      });
  }

  async reply(incoming: IncomingMessage): Promise<Reply> {
    const { app, clients, staticRelease } = this;
    if (isInMaintenance(app.config)) refuseUnlessExempt(app.config, clients.addressOf(incoming));
    const request = await readRequest(app, incoming, { url: incoming.url ?? '/', clients, area: this.setup });
    const release = staticRelease.version();
    const answer = await this.answerer.answer(request, {
      version: () => release,
      integrity: (path) => staticRelease.integrity(path, release),
    });
    if (incoming.method !== 'GET') await purgeFrontCaches(app);
    return toReply(answer, {
      'X-Magento-Cache-Debug': 'UNCACHEABLE',
      'Set-Cookie': [...request.cookies.outgoing.values()],
    });
  }
}
