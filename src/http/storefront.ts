import type { Request as ExpressRequest, Response } from 'express';
import type { Application } from '../app/application';
import { EventManager } from '../app/events';
import type { Request } from '../app/request';
import type { PageResult, RawResult } from '../app/result';
import type { Store } from '../app/store';
import { themeCodeOf } from '../app/translations';
import { Design } from '../view/design';
import { type RenderedPage, renderDocument } from '../view/document';
import type { StaticRelease } from '../view/page';
import { FrontController } from './front-controller';
import { readRequest } from './read-request';

/** Answers the requests of the frontend area. */
export class Storefront {
  private readonly frontController: FrontController;
  private readonly designs = new Map<string, Design>();

  constructor(
    private readonly app: Application,
    private readonly staticRelease: StaticRelease,
  ) {
    this.frontController = new FrontController(app);
  }

  async handle(incoming: ExpressRequest, response: Response): Promise<void> {
    await this.app.refresh();
    const request = await readRequest(this.app, incoming);
    const result = await this.frontController.dispatch(request);
    const raw = result.kind === 'page' ? await this.pageAsRaw(request, result) : result;
    const { status = 200, contentType = 'text/plain; charset=utf-8', headers, body } = raw;
    response.status(status).set({ 'Content-Type': contentType, 'Cache-Control': 'private, no-cache', ...headers });
    if (request.cookies.outgoing.size) response.set('Set-Cookie', [...request.cookies.outgoing.values()]);
    response.send(Buffer.from(body));
  }

  private async pageAsRaw(request: Request, result: PageResult): Promise<RawResult> {
    const { html, isCacheable } = await this.render(request, result);
    const headers = { 'X-Magento-Cache-Debug': isCacheable && !request.cookies.wereUsed ? 'MISS' : 'UNCACHEABLE' };
    return { kind: 'raw', status: result.status, contentType: 'text/html; charset=utf-8', headers, body: html };
  }

  private async render(request: Request, options: PageResult): Promise<RenderedPage> {
    const { app, staticRelease } = this;
    const handles = ['default', ...(request.action ? [request.action.fullName] : []), ...(options.handles ?? [])];
    await app.objects('frontend').get(EventManager).dispatch('layout_load_before', { request, handles });
    const design = this.designOf(request.store);
    const plan = design.plan(request, handles, options.pageLayout);
    return renderDocument({ app, design, staticRelease, request, plan, options });
  }

  private designOf(store: Store): Design {
    const { project, logger } = this.app;
    const themeCode = themeCodeOf(store);
    let design = this.designs.get(`${store.code} ${themeCode}`);
    if (!design) {
      design = new Design(project, project.theme('frontend', themeCode), store.basePath, (found) =>
        logger.report(found),
      );
      this.designs.set(`${store.code} ${themeCode}`, design);
    }
    return design;
  }
}
