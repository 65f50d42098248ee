import { type Diagnostic, warning } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/suggest';
import { inspectPlan } from '../layout-engine/inspect-plan';
import { LayoutEngine } from '../layout-engine/layout-engine';
import type { LayoutFiles } from '../layout-engine/layout-files';
import { printJson } from '../layout-engine/print-json';
import { printTree } from '../layout-engine/print-tree';
import { Project } from '../project/project';
import { type Environment, isFlagSet, ScopeConfig } from '../project/scope-config';

export interface TreeOptions {
  readonly theme: string;
  readonly area: string;
  readonly pageLayout?: string;
  readonly bare?: boolean;
  readonly json?: boolean;
  readonly html?: boolean;
}

// On a real page these are routine, but someone who types a name expects it to have an effect.
export function checkRequest(files: LayoutFiles, handles: readonly string[], pageLayout?: string): Diagnostic[] {
  const diagnostics = [...new Set(handles)]
    .filter((handle) => !files.handles.has(handle))
    .map((handle) => {
      const remedy = didYouMean(handle, files.handles.keys());
      return warning('layout/unknown-handle', `No file serves the handle "${handle}".`, undefined, remedy);
    });
  if (pageLayout && !files.listedPageLayouts().has(pageLayout)) {
    const message = `No layouts.xml lists "${pageLayout}", so the XML chooses the page layout.`;
    const remedy = didYouMean(pageLayout, files.listedPageLayouts());
    diagnostics.push(warning('layout/unlisted-page-layout', message, undefined, remedy));
  }
  return diagnostics;
}

/** What `layout:tree` prints for a project. */
export async function layoutTree(
  root: string,
  handles: readonly string[],
  options: TreeOptions,
  environment: Environment = process.env,
): Promise<{ output: string; diagnostics: readonly Diagnostic[] }> {
  const project = new Project(root, options);
  const theme = project.theme(options.area, options.theme);
  const [defaultStore] = Object.keys(project.settings.stores);
  const config = new ScopeConfig(project, environment).values('stores', defaultStore);
  const baseUrl = config.get('web/unsecure/base_url');
  const engine = new LayoutEngine(project, theme, {
    baseUrl: baseUrl && !baseUrl.includes('{{') ? baseUrl : undefined,
  });
  const { pageLayout } = options;
  const plan = engine.plan({ handles, pageLayout, isSetFlag: (path) => isFlagSet(config.get(path)) });
  const inspection = inspectPlan(project, theme, plan);
  const diagnostics = [...checkRequest(engine.files, handles, pageLayout), ...inspection.diagnostics];

  let html: string | undefined;
  if (options.html) {
    const { renderLayoutHtml } = await import('./render-layout');
    const rendered = await renderLayoutHtml(project, theme, plan);
    const isKnown = ({ code, file, line }: Diagnostic): boolean =>
      diagnostics.some((known) => known.code === code && known.file === file && known.line === line);
    diagnostics.push(...rendered.diagnostics.filter((diagnostic) => !isKnown(diagnostic)));
    html = rendered.html;
  }
  if (options.json) return { output: printJson({ ...inspection, diagnostics }, project.root, html), diagnostics };
  const tree = printTree(inspection, project.root);
  return { output: html === undefined ? tree : `${tree}\n\n${html}`, diagnostics };
}
