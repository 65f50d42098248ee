import { join } from 'node:path';
import { type Diagnostic, DiagnosticError } from '../diagnostics/diagnostic';
import { childrenNamed, type XmlElement } from '../formats/xml';
import { checkNames, checkUpdates } from '../layout-engine/check-names';
import { checkSchema } from '../layout-engine/check-schema';
import { findStrayFiles } from '../layout-engine/collect-files';
import { indexDeclaredNames } from '../layout-engine/declared-names';
import { LayoutFiles } from '../layout-engine/layout-files';
import type { Plan } from '../layout-engine/plan';
import { planPage, withoutRepeats } from '../layout-engine/plan-page';
import { type PageReading, readPage } from '../layout-engine/read-page';
import type { Theme } from '../project/components';
import type { Project } from '../project/project';

export interface CheckedPage {
  /** The last of its handles. */
  readonly handle: string;
  readonly reading: PageReading;
  readonly plan: Plan;
}

export const isInBaseView = (file: string): boolean => /[\\/]view[\\/]base[\\/]/.test(file);

/** A controller adds such handles to its own, as `catalog_product_view_type_simple` or `…_id_7`. */
const VARIANT_HANDLE = /^(\w+?_\w+?_\w+?)_(?:(?:type|id|sku|attribute_set|displaymode)_.+|noresults)$/;

/** Every layout file of a theme, and every page that they make, with each `ifconfig` taken as set. */
export class ThemeLayouts {
  readonly files: LayoutFiles;
  readonly roots: readonly XmlElement[];
  /** The handles that some `<update>` names. */
  readonly included: ReadonlySet<string>;
  readonly pages: readonly CheckedPage[];
  /** Why pages cannot be built. */
  readonly refusals: Diagnostic[] = [];
  /** All else that the layout engine has to say about the files and pages. */
  readonly findings: readonly Diagnostic[];

  constructor(
    private readonly project: Project,
    private readonly theme: Theme,
    private readonly controllerHandles: ReadonlySet<string>,
  ) {
    const overrideFaults: Diagnostic[] = [];
    const files = new LayoutFiles(project, theme, '/', (fault) => overrideFaults.push(fault));
    this.files = files;
    this.roots = files.readAll();
    const updates = this.roots.flatMap((root) => childrenNamed(root, 'update'));
    this.included = new Set(updates.flatMap(({ attributes }) => attributes.handle ?? []));
    this.pages = [...files.handles].flatMap(([handle, paths]) =>
      this.mayBePage(handle, paths) ? this.build(handle) : [],
    );
    this.findings = withoutRepeats([
      ...overrideFaults,
      ...files.unreadable(),
      ...findStrayFiles(project, theme),
      ...this.checkFiles(),
      ...this.pages.flatMap(({ plan }) => plan.diagnostics),
    ]);
  }

  /** Whether a controller's page is certain to have the handle. */
  isRouted(handle: string): boolean {
    const base = VARIANT_HANDLE.exec(handle)?.[1];
    return handle === 'default' || this.controllerHandles.has(handle) || this.controllerHandles.has(base ?? '');
  }

  private checkFiles(): Diagnostic[] {
    const { handles, pageLayouts } = this.files;
    const frames = new Set([...pageLayouts].flatMap(([name, paths]) => (this.isRouted(name) ? [] : paths)));
    const names = indexDeclaredNames(this.roots);
    return this.roots.flatMap((root) => {
      const isFrame = frames.has(root.source.file);
      return [
        ...checkSchema(root, isFrame ? 'pageLayout' : 'handle'),
        ...checkUpdates(root, isFrame ? pageLayouts : handles),
        ...checkNames(root, names),
      ];
    });
  }

  private mayBePage(handle: string, paths: readonly string[]): boolean {
    if (this.isRouted(handle)) return true;
    const isForStorefront = this.theme.area !== 'frontend' && paths.every(isInBaseView);
    return !this.included.has(handle) && !this.files.pageLayouts.has(handle) && !isForStorefront;
  }

  // AJAX answers do without `default`. So do the emails and grids that most of Magento's unrouted handles are.
  private handlesOf(handle: string): string[] {
    const own = [VARIANT_HANDLE.exec(handle)?.[1] ?? [], handle].flat();
    const roots = this.files.read(this.files.handles.get(handle));
    const isVendors = roots.every(({ source }) => source.file.startsWith(join(this.project.root, 'vendor/')));
    const isFragment = roots.every(({ name }) => name === 'layout') || (isVendors && !this.isRouted(handle));
    return isFragment ? own : ['default', ...own];
  }

  private build(handle: string): CheckedPage[] {
    try {
      const reading = readPage(this.files, this.handlesOf(handle));
      const allowedResources = new Set(this.theme.area === 'frontend' ? [] : reading.aclResources);
      const plan = planPage(reading, { setFlags: new Set(reading.configPaths), allowedResources }, () => []);
      return [{ handle, reading, plan }];
    } catch (cause) {
      if (!(cause instanceof DiagnosticError)) throw cause;
      this.refusals.push(...cause.diagnostics);
      return [];
    }
  }
}
