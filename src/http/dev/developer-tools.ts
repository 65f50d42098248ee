import { randomUUID } from 'node:crypto';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import express from 'express';
import { LRUCache } from 'lru-cache';
import type { Application } from '../../app/application';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { packagePath } from '../../project/package-path';
import type { ScopeConfig } from '../../project/scope-config';
import { pageProbes } from '../../view/page-probe';
import { type Reply, sendReply } from '../reply';
import type { SiteOptions } from '../site';
import { SiteKeeper } from '../site-keeper';
import { EditLoop } from './edit-loop';
import { showsHints, withRegions, withToolsScript } from './equip-page';
import { pageReport } from './page-report';
import { PageTrace } from './page-trace';
import { problemsOf } from './places';
import { scriptError } from './script-errors';
import { currentLog, logging, noteQuery, VisitLog, VisitLogger } from './visit-log';

const BASE = '/__vitrine';
/** Each holds its page, and so perhaps a site that has been replaced. */
const KEPT_VISITS = 12;
/** With Node's 10, a failed query's stack ends before it reaches the module's line. */
const STACK_FRAMES = 40;

/** Only a browser that is about to show a page asks for this type. */
const isNavigation = ({ headers }: IncomingMessage): boolean =>
  headers.accept?.includes('application/xhtml+xml') ?? false;

const queryOf = ({ url = '' }: IncomingMessage): URLSearchParams => new URLSearchParams(url.replace(/^[^?]*/, ''));

/** What developer mode adds to a server: the edit loop, the error overlay and the inspector. */
export class DeveloperTools {
  readonly sites: SiteKeeper;
  private readonly loop: EditLoop;
  private readonly visits = new LRUCache<string, VisitLog>({ max: KEPT_VISITS });
  /** For when the site cannot be opened. */
  private lastConfig?: ScopeConfig;
  /** Browsers keep the tools' files for as long as this server runs. */
  private readonly filesUrl = `${BASE}/${Date.now().toString(36)}`;

  constructor(private readonly options: SiteOptions) {
    Error.stackTraceLimit = Math.max(Error.stackTraceLimit, STACK_FRAMES);
    const logger = new VisitLogger(options.logger);
    this.sites = new SiteKeeper(
      { ...options, logger, onQuery: noteQuery },
      {
        opened: ({ app }) => this.adopt(app),
        close: () => this.loop.close(),
      },
    );
    this.loop = new EditLoop(this.sites, options);
  }

  /** `shop` with the tools' own addresses, and with a log for each request. */
  around(shop: RequestListener): RequestListener {
    const routes = this.routes();
    return (incoming, response) => {
      const { url = '' } = incoming;
      if (url.startsWith(`${BASE}/`)) return void routes(incoming, response);
      const log = new VisitLog();
      response.once('finish', () => {
        log.isOver = true;
        if (url.startsWith('/static/')) this.loop.noteBuild(url, log);
      });
      logging(log, () => shop(incoming, response));
    };
  }

  /** Sends a reply, with the tools in it if it is a page for a browser. */
  readonly send = async (incoming: IncomingMessage, response: ServerResponse, reply: Reply): Promise<void> => {
    const log = currentLog();
    const trace = log?.trace;
    const isForBrowser = isNavigation(incoming);
    const isWanted = isForBrowser ? trace || reply.status >= 400 : trace && showsHints(trace);
    if (!log || !isWanted || !reply.contentType.startsWith('text/html')) return sendReply(incoming, response, reply);
    let html = Buffer.from(reply.body).toString();
    if (trace) html = withRegions(html, trace);
    if (isForBrowser) html = withToolsScript(html, `${this.filesUrl}/main.js`, await this.summaryOf(log, incoming));
    await sendReply(incoming, response, { ...reply, body: Buffer.from(html), encoded: undefined });
  };

  private async summaryOf(log: VisitLog, { method }: IncomingMessage): Promise<object> {
    const { trace, since, queries } = log;
    const ms = performance.now() - log.started;
    const app = trace?.page.app ?? (await this.loop.currentApp());
    const setting = (path: string): string | undefined => (app?.config ?? this.lastConfig)?.values().get(path);
    const id = randomUUID();
    if (trace) this.visits.set(id, log);
    // A plan's own diagnostics are logged only for its first page.
    const diagnostics: Diagnostic[] = [
      ...log.diagnostics,
      ...[...(trace?.plans ?? [])].flatMap((plan) => plan.diagnostics),
    ];
    return {
      reportUrl: trace && `${BASE}/pages/${id}`,
      since,
      version: trace?.version ?? app?.tagLog.version ?? -1,
      scriptStamps: this.loop.scriptStamps,
      canReload: method === 'GET',
      ms,
      queryCount: queries.length,
      problems: problemsOf(diagnostics, this.options.root),
      hasToolbar: setting('dev/debug/toolbar') !== '0',
      editorUrl: setting('dev/debug/editor_url'),
    };
  }

  private adopt(app: Application): Promise<void> {
    this.lastConfig = app.config;
    pageProbes.set(app, (page, setup) => {
      const log = currentLog();
      if (!log) return undefined;
      log.trace = new PageTrace(page, setup, log);
      return log.trace;
    });
    return this.loop.watch(app);
  }

  private routes(): express.Express {
    const routes = express().disable('x-powered-by').set('query parser', false);
    routes.use(this.filesUrl, express.static(packagePath('devtools'), { immutable: true, maxAge: '1y' }));
    routes.get(`${BASE}/changes`, (request, response) => {
      const query = queryOf(request);
      this.loop.listen(response, { since: Number(query.get('since')), version: Number(query.get('version')) });
    });
    routes.get(`${BASE}/pages/:id`, (request, response, next) => {
      const log = this.visits.get(request.params.id);
      if (log?.trace) response.set('Cache-Control', 'no-store').json(pageReport(log, log.trace));
      else next();
    });
    routes.get(`${BASE}/script-error`, async (request, response) => {
      const app = await this.loop.currentApp();
      const diagnostics = app ? [scriptError(app.project, queryOf(request))] : [];
      response.set('Cache-Control', 'no-store').json(problemsOf(diagnostics, this.options.root));
    });
    return routes;
  }
}
