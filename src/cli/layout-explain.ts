import { join } from 'node:path';
import type { Command } from 'commander';
import { fail } from '../diagnostics/diagnostic';
import { diffPages } from '../explain/diff-pages';
import { ExplainedPage } from '../explain/explained-page';
import { explain } from '../explain/explanation';
import { printExplanation } from '../explain/print-explanation';
import type { PlanRequest } from '../layout-engine/plan';
import type { Theme } from '../project/components';
import { Project } from '../project/project';
import { isFlagSet } from '../project/scope-config';
import { defaultThemeCode, storedConfig, themeNamed } from './choose-theme';
import { checkRequest } from './layout-tree';
import { print, printDiagnostics, rootOf } from './terminal';

export interface PageFlags {
  readonly url?: string;
  readonly theme?: string;
  readonly area?: string;
  readonly pageLayout?: string;
  readonly bare?: boolean;
  readonly json?: boolean;
}

export interface ChosenPage {
  readonly themeCode: string;
  readonly request: PlanRequest;
}

async function pageWithHandles(
  project: Project,
  handles: readonly string[],
  { pageLayout }: PageFlags,
  command: Command,
): Promise<ChosenPage> {
  const values = (await storedConfig(project, command)).values('stores', Object.keys(project.settings.stores)[0]);
  const isSetFlag = (path: string): boolean => isFlagSet(values.get(path));
  return {
    themeCode: defaultThemeCode(values),
    request: { handles: handles.length ? handles : ['default'], pageLayout, isSetFlag },
  };
}

/** No name or handle looks like this. */
const isAddress = (word: string): boolean => /^(\/|https?:\/\/)/.test(word);

async function openPage(words: readonly string[], flags: PageFlags, command: Command): Promise<ExplainedPage> {
  const project = new Project(rootOf(command), flags);
  const url = flags.url ?? words.find(isAddress);
  const handles = words.filter((word) => word !== url);
  if (url !== undefined && (handles.length || project.isBare)) {
    const cause = handles.length
      ? 'Give either handles or --url.'
      : '--url runs controllers, which a Magento checkout or --bare has none of.';
    fail('explain/no-url', cause, undefined, 'Name the handles, as in: default catalog_product_view');
  }
  const { themeCode, request } =
    url === undefined
      ? await pageWithHandles(project, handles, flags, command)
      : await (await import('./page-at-url')).pageAtUrl(url, command);
  const theme = themeNamed(project, flags.theme ?? themeCode, flags.area);
  const page = new ExplainedPage(project, theme, request);
  printDiagnostics(checkRequest(page.engine.files, handles, flags.pageLayout), project.root);
  return page;
}

const relativeTo = (root: string) => (text: string) => (root === '/' ? text : text.replaceAll(join(root, '/'), ''));

function printResult(value: object, text: string, { json }: PageFlags, { root }: Project): void {
  const shorten = relativeTo(root);
  print(
    json ? JSON.stringify(value, (_key, part) => (typeof part === 'string' ? shorten(part) : part), 2) : shorten(text),
  );
}

export async function explainElement(
  name: string | undefined,
  handles: string[],
  flags: PageFlags,
  command: Command,
): Promise<void> {
  const isPageAlone = name !== undefined && isAddress(name);
  const page = await openPage(isPageAlone ? [name, ...handles] : handles, flags, command);
  const explanation = explain(page, name === '-' || isPageAlone ? undefined : name);
  const steps = explanation.element?.steps ?? [];
  printResult(explanation, printExplanation(explanation), flags, page.project);
  const related = page.plan.diagnostics.filter(({ file, line }) =>
    steps.some((step) => step.file === file && step.line === line),
  );
  printDiagnostics(related, page.project.root);
  if (explanation.element?.state === 'unknown') process.exitCode = 1;
}

function themeToCompare({ project, theme }: ExplainedPage, code: string | undefined): Theme {
  if (code) return project.theme(theme.area, code);
  return (
    project.themeChain(theme)[1] ??
    fail('explain/no-parent', `${theme.code} has no parent to compare with.`, undefined, 'Name a theme with --against.')
  );
}

export async function diffThemes(
  handles: string[],
  flags: PageFlags & { against?: string },
  command: Command,
): Promise<void> {
  const after = await openPage(handles, flags, command);
  const before = new ExplainedPage(after.project, themeToCompare(after, flags.against), after.request);
  const differences = diffPages(before, after);
  const lines = differences.map(({ change, name, detail, file, line }) =>
    [change.padEnd(7), name, detail, file && `${file}:${line}`].filter(Boolean).join('  '),
  );
  const heading = `From ${before.theme.code} to ${after.theme.code}, for ${after.request.handles.join(' ')}:`;
  printResult(differences, [heading, ...(lines.length ? lines : ['No differences.'])].join('\n'), flags, after.project);
}
