import { LRUCache } from 'lru-cache';
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { XmlElement } from '../formats/xml';
import type { Theme } from '../project/components';
import type { Project } from '../project/project';
import { checkNames, checkUpdates } from './check-names';
import { checkSchema } from './check-schema';
import { findStrayFiles } from './collect-files';
import { type DeclaredNames, indexDeclaredNames } from './declared-names';
import { LayoutFiles } from './layout-files';
import type { Plan, PlanRequest } from './plan';
import { planPage } from './plan-page';
import { type PageReading, readPage } from './read-page';

export interface LayoutEngineOptions {
  /** Stands for `{{baseUrl}}` and `{{baseSecureUrl}}` in the XML. */
  readonly baseUrl?: string;
  /** How many plans to keep. */
  readonly cacheSize?: number;
}

/** Turns the handles of a page into its plan, for one theme. Make a new engine when files change. */
export class LayoutEngine {
  readonly files: LayoutFiles;
  private readonly readings: LRUCache<string, PageReading>;
  private readonly plans: LRUCache<string, Plan>;
  private names?: DeclaredNames;

  constructor(
    private readonly project: Project,
    private readonly theme: Theme,
    { baseUrl, cacheSize = 256 }: LayoutEngineOptions = {},
  ) {
    this.files = new LayoutFiles(project, theme, baseUrl);
    this.readings = new LRUCache({ max: cacheSize });
    this.plans = new LRUCache({ max: cacheSize });
  }

  /** The same object for the same handles with files, page layout and answers. Throws a `DiagnosticError` to refuse. */
  plan(request: PlanRequest): Plan {
    const handles = this.handlesWithFiles(request);
    const page = this.read(handles, request.pageLayout);
    const flags = page.configPaths.map((path) => (request.isSetFlag(path) ? 1 : 0));
    const grants = page.aclResources.map((resource) => (request.isAllowed?.(resource) ? 1 : 0));
    const key = `${handles.join('/')}//${flags.join('')}${grants.join('')}/${page.pageLayout ?? ''}`;
    let plan = this.plans.get(key);
    if (!plan) {
      const setFlags = new Set(page.configPaths.filter((_, index) => flags[index]));
      const allowedResources = new Set(page.aclResources.filter((_, index) => grants[index]));
      plan = planPage(page, { setFlags, allowedResources }, () => this.checkFiles(page));
      this.plans.set(key, plan);
    }
    return plan;
  }

  /** The instructions behind a plan, those that came to nothing included. */
  reading(request: PlanRequest): PageReading {
    return this.read(this.handlesWithFiles(request), request.pageLayout);
  }

  /** Every name that some layout file of the theme declares. */
  declaredNames(): DeclaredNames {
    this.names ??= indexDeclaredNames(this.files.readAll());
    return this.names;
  }

  private handlesWithFiles({ handles }: PlanRequest): string[] {
    return [...new Set(handles)].filter((handle) => this.files.handles.has(handle));
  }

  private read(handles: readonly string[], wish: string | undefined): PageReading {
    const pageLayout = wish && this.files.listedPageLayouts().has(wish) ? wish : undefined;
    // No file name holds a slash.
    const key = `${handles.join('/')}//${pageLayout ?? ''}`;
    let page = this.readings.get(key);
    if (!page) {
      page = readPage(this.files, handles, pageLayout);
      this.readings.set(key, page);
    }
    return page;
  }

  private checkFiles({ pageLayoutRoots, handleRoots }: PageReading): Diagnostic[] {
    const { files } = this;
    const check = (root: XmlElement, role: 'handle' | 'pageLayout'): Diagnostic[] => [
      ...checkSchema(root, role),
      ...checkUpdates(root, role === 'handle' ? files.handles : files.pageLayouts),
      ...checkNames(root, this.declaredNames()),
    ];
    return [
      ...files.unreadable(),
      ...findStrayFiles(this.project, this.theme),
      ...pageLayoutRoots.flatMap((root) => check(root, 'pageLayout')),
      ...handleRoots.flatMap((root) => check(root, 'handle')),
    ];
  }
}
