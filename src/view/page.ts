import type { Application } from '../app/application';
import type { ObjectManager } from '../app/di/object-manager';
import type { Request } from '../app/request';
import type { PageOptions } from '../app/result';
import { encodePath } from '../app/url';
import type { Diagnostic, Source } from '../diagnostics/diagnostic';
import { presentDiagnostic } from '../diagnostics/format';
import type { Plan } from '../layout-engine/plan';
import { parseFileId } from '../project/fallback';
import { BlockCache, type CacheScope } from './block-cache';
import type { Design } from './design';
import { templateHelpers } from './helpers';
import { Html, NO_HTML } from './html';
import type { CompiledTemplate } from './nunjucks/compile';
import { escapers } from './nunjucks/escape';
import { RenderContext, type TemplateHost, type Variables } from './nunjucks/render-context';
import { PageConfig } from './page-config';
import { type PageProbe, pageProbes } from './page-probe';
import { renderStandalone } from './standalone';
import type { ViewModel } from './view-model';

/** The release of static files that pages link to. */
export interface StaticRelease {
  version(): string | undefined;
  integrity(path: string, version?: string): string | undefined;
}

export interface PageSetup {
  readonly app: Application;
  readonly design: Design;
  readonly staticRelease: StaticRelease;
  readonly request: Request;
  readonly plan: Plan;
  /** All that were asked for, with or without files. */
  readonly handles?: readonly string[];
  readonly options: PageOptions;
  /** The tag log's version from before the request read anything. Without it the block cache is not used. */
  readonly version?: number;
}

interface NamedBlock {
  readonly name: string;
}

const MAX_BLOCK_DEPTH = 100;

function pathOfId(id: string): string {
  if (!id) return '';
  const { module, path } = parseFileId(id);
  return module ? `${module}/${path}` : path;
}

/** The state of one page while it is built, shared by its layouts, blocks and templates. */
export class Page implements TemplateHost {
  readonly app: Application;
  readonly design: Design;
  readonly request: Request;
  readonly objects: ObjectManager;
  readonly config: PageConfig;
  readonly isCacheable: boolean;
  readonly helpers: ReadonlyMap<string, unknown>;
  /** Why blocks were left out. A page with failures must not be cached. */
  readonly failures: Diagnostic[] = [];
  /** What stands in for each block that could not be loaded. */
  readonly failedBlocks = new Map<NamedBlock, Html>();
  readonly sharedViewModels = new Map<string, ViewModel>();
  readonly probe?: PageProbe;
  /** What the blocks now rendering were given by their parents. */
  variables: Variables = {};
  private depth = 0;
  private configUses = 0;
  private sharedDepth = 0;
  private blockCache?: BlockCache;
  private staticBase?: string;
  private readonly cacheScope?: CacheScope;
  private readonly staticRelease: StaticRelease;

  constructor(setup: PageSetup) {
    const { app, design, staticRelease, request, plan, options, version } = setup;
    this.app = app;
    this.design = design;
    this.request = request;
    this.staticRelease = staticRelease;
    this.objects = app.objects(design.theme.area);
    this.config = new PageConfig(plan, request, options);
    this.isCacheable = plan.uncacheableBy.length === 0;
    this.helpers = templateHelpers(this);
    this.probe = pageProbes.get(app)?.(this, setup);
    if (version !== undefined && app.usesCache('block_html')) {
      const { store, vary, action } = request;
      this.cacheScope = {
        version,
        request,
        isShared: () => this.isCacheable && !request.isPersonal,
        countSideEffects: () => this.failures.length + this.configUses + request.personalReads,
        name: JSON.stringify([
          design.theme.code,
          design.idOf(plan),
          store.code,
          action?.module,
          staticRelease.version(),
          ...vary,
        ]),
      };
    }
  }

  /** `render`, through the block cache unless the page is personal. */
  cached(key: string, render: () => Html): Html {
    return this.cacheScope?.isShared() ? this.shared(key, render) : render();
  }

  /** `render`, through the block cache on any page. */
  shared(key: string, render: () => Html): Html {
    this.sharedDepth++;
    try {
      if (!this.cacheScope || this.failures.length) return render();
      this.blockCache ??= this.objects.get(BlockCache);
      return this.blockCache.through(this.cacheScope, key, render);
    } finally {
      this.sharedDepth--;
    }
  }

  /** Empty in markup that other visitors may get. */
  get formKey(): string {
    return this.isCacheable || this.sharedDepth ? '' : this.request.formKey;
  }

  /** For blocks. Markup whose rendering may have changed the page's head is not kept. */
  useConfig(): PageConfig {
    this.configUses++;
    return this.config;
  }

  staticUrl(id: string): string {
    this.staticBase ??= this.findStaticBase();
    return this.staticBase + encodePath(pathOfId(id));
  }

  /** Where a deployed file lies, below pub/static. */
  releasePath(id: string): string {
    return `version${this.staticRelease.version()}/${this.staticPath(id)}`;
  }

  staticIntegrity(id: string): string | undefined {
    return this.staticRelease.integrity(this.staticPath(id));
  }

  renderTemplate(id: string, block: unknown, variables: Variables): Html {
    return new Html(new RenderContext(this.template(id), this, block, variables).run());
  }

  /** Runs a block's `render` with more variables for everything below it. Never throws. */
  renderBlock(
    block: NamedBlock,
    declaredAt: Source | undefined,
    variables: Variables | undefined,
    render: () => unknown,
  ): Html {
    const standIn = this.failedBlocks.get(block);
    if (standIn) return standIn;
    const outer = this.variables;
    if (variables) this.variables = { ...outer, ...variables };
    try {
      if (++this.depth > MAX_BLOCK_DEPTH)
        throw new Error(`Blocks render each other more than ${MAX_BLOCK_DEPTH} levels deep.`);
      const output = render();
      return output instanceof Html ? output : new Html(escapers.text(output));
    } catch (cause) {
      const failure = this.fail(block.name, cause, declaredAt);
      // A block that renders itself twice would otherwise take 2^depth steps to give up.
      if (this.depth > MAX_BLOCK_DEPTH) this.failedBlocks.set(block, failure);
      return failure;
    } finally {
      this.depth--;
      this.variables = outer;
    }
  }

  /** Logs why a block failed, and gives what stands in its place: the reason for a developer, nothing for a shopper. */
  fail(name: string, thrown: unknown, declaredAt?: Source): Html {
    const cause = this.app.classes.code.explain(thrown, 'block/failed', declaredAt);
    const diagnostic = { ...cause, message: `The block "${name}" failed. ${cause.message}` };
    this.failures.push(diagnostic);
    this.report(diagnostic);
    if (this.app.mode === 'production') return NO_HTML;
    return new Html(
      renderStandalone('diagnostic', { diagnostic: presentDiagnostic(diagnostic, this.app.project.root) }),
    );
  }

  template(id: string, askedBy?: string): CompiledTemplate {
    const template = this.design.templates.get(id, askedBy);
    this.probe?.template(id, template.file);
    return template;
  }

  hasTemplate(id: string): boolean {
    return this.design.templates.has(id);
  }

  explain(thrown: unknown, fallback: Source): Diagnostic {
    return this.app.classes.code.explain(thrown, 'template/failed', fallback);
  }

  report(diagnostic: Diagnostic): void {
    this.app.logger.report(diagnostic);
  }

  private staticPath(id: string): string {
    const { area, code } = this.design.theme;
    return `${area}/${code}/${this.request.store.locale}/${pathOfId(id)}`;
  }

  private findStaticBase(): string {
    const version = this.staticRelease.version();
    const base = this.request.store.config('web/unsecure/base_static_url') || '/static/';
    return `${base}${version ? `version${version}/` : ''}${encodePath(this.staticPath(''))}`;
  }
}
