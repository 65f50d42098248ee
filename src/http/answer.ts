import type { Application } from '../app/application';
import { EventManager } from '../app/events';
import type { Request } from '../app/request';
import type { PageResult, RawResult } from '../app/result';
import type { Store } from '../app/store';
import { themeCodeOf } from '../app/translations';
import { fail } from '../diagnostics/diagnostic';
import { Design } from '../view/design';
import { renderDocument } from '../view/document';
import type { StaticRelease } from '../view/page';
import { FrontController } from './front-controller';
import { pageBytes } from './page-bytes';
import { HTML } from './reply';
import type { AreaSetup } from './served-area';

export interface Answer extends RawResult {
  /** Whether it is a page whose layout allows sharing, and whose blocks all rendered. */
  readonly isCacheable: boolean;
  /** Milliseconds by phase. */
  readonly timings: Readonly<Record<string, number>>;
}

/** Takes a request through its controller and, if that answers with a page, through the theme. */
export class Answerer {
  private readonly frontController: FrontController;
  private readonly designs = new Map<string, Design>();

  /** Without `area`, it answers for the storefront. */
  constructor(
    private readonly app: Application,
    private readonly area?: AreaSetup,
  ) {
    this.frontController = new FrontController(app, area);
  }

  async answer(request: Request, staticRelease: StaticRelease): Promise<Answer> {
    const { app } = this;
    const { version } = app.tagLog;
    const started = performance.now();
    const result = await this.frontController.dispatch(request);
    const controller = performance.now() - started;
    if (result.kind === 'raw') return { ...result, isCacheable: false, timings: { controller } };

    const design = this.designOf(request.store);
    const handles = await this.handlesOf(request, result);
    const plan = design.plan(request, handles, result.pageLayout);
    const { html, isCacheable, timings } = await renderDocument({
      app,
      design,
      staticRelease,
      request,
      plan,
      handles,
      // The block cache does not know who is signed in.
      version: this.area ? undefined : version,
      options: result,
    });
    return {
      kind: 'raw',
      status: result.status,
      contentType: HTML,
      body: pageBytes(html),
      isCacheable,
      timings: { controller, ...timings },
    };
  }

  async handlesOf(request: Request, { handles: added = [] }: PageResult): Promise<string[]> {
    const handles = ['default', ...(request.action ? [request.action.fullName] : []), ...added];
    await this.app
      .objects(this.area?.code ?? 'frontend')
      .get(EventManager)
      .dispatch('layout_load_before', { request, handles });
    return handles;
  }

  private designOf(store: Store): Design {
    const { project, logger, mode } = this.app;
    const { area } = this;
    const themeCode = area ? area.theme : themeCodeOf(store);
    if (!themeCode) {
      const remedy = 'Give it a "theme" in di.xml, or answer with Result.raw().';
      fail('area/no-theme', `The area "${area?.code}" has no theme, so it cannot show a page.`, undefined, remedy);
    }
    let design = this.designs.get(`${store.code} ${themeCode}`);
    if (design?.files !== project.files) {
      // Finding a plan's diagnostics reads every layout file of the theme, which production leaves to `check`.
      const report = mode === 'developer' ? logger.report.bind(logger) : undefined;
      design = new Design(project, project.theme(area?.code ?? 'frontend', themeCode), store.basePath, report);
      this.designs.set(`${store.code} ${themeCode}`, design);
    }
    return design;
  }
}
