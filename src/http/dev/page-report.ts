import type { Class } from '../../app/code/class-lookup';
import { storyOf } from '../../explain/element-story';
import type { Plan } from '../../layout-engine/plan';
import { Fallback } from '../../project/fallback';
import type { PageTrace, TracedElement } from './page-trace';
import { placeOf } from './places';
import type { VisitLog } from './visit-log';

/** Each template that an element used, with every place in its fallback, nearest first. */
function templatesOf({ templates }: TracedElement, fallback: Fallback): object[] {
  const { files, root } = fallback.project;
  const stateOf = (file: string): string => {
    if (templates.has(file)) return 'used';
    return files.isFile(file) ? 'shadowed' : 'absent';
  };
  return [...new Set(templates.values())].map((id) => ({
    id,
    chain: fallback
      .templateCandidates(id)
      .filter((file) => !file.endsWith('.phtml'))
      .map((file) => ({ ...placeOf(file, root), state: stateOf(file) })),
  }));
}

function stepsOf({ node }: TracedElement, { plans, page }: PageTrace): object[] {
  const plan = node && [...plans].find(({ nodes }) => nodes.get(node.name) === node);
  if (!node || !plan) return [];
  const { handles, pageLayout }: Plan = plan;
  const reading = page.design.layoutEngine.reading({ handles, pageLayout, isSetFlag: () => false });
  return storyOf(node.name, reading).map((step) => ({
    ...step,
    ...placeOf(step.file, page.app.project.root, step.line),
  }));
}

function describeElement(element: TracedElement, trace: PageTrace, fallback: Fallback): object {
  const { id, name, node, block, parent, renders, totalMs, ownMs, hasOutput } = element;
  const { classes } = trace.page.app;
  // A class with plugins is a nameless subclass of the real one.
  const nameOf = (type: Class | null): string | undefined =>
    type ? (classes.nameOf(type) ?? nameOf(Object.getPrototypeOf(type))) : undefined;
  return {
    id,
    name,
    parent: parent?.id,
    type: node?.type ?? 'block',
    className: block && nameOf(block.constructor as Class),
    templates: templatesOf(element, fallback),
    steps: stepsOf(element, trace),
    loadMs: node && trace.loadMs.get(node),
    renders,
    totalMs,
    ownMs,
    hasOutput,
  };
}

/** Why production's page cache would not share the page; nothing if it would. */
function cacheObstacles({ page, setup }: PageTrace): object[] {
  const { root } = page.app.project;
  const { status = 200 } = setup.options;
  const reasons = [
    page.design.theme.area !== 'frontend' && 'Only storefront pages are shared.',
    !['GET', 'HEAD'].includes(page.request.method) && `It answers a ${page.request.method} request.`,
    status !== 200 && `Its status is ${status}.`,
    page.request.isPersonal && "It read or set a visitor's cookies, headers or address.",
    page.failures.length > 0 && 'A block failed.',
  ];
  return [
    ...setup.plan.uncacheableBy.map(({ name, source }) => ({
      reason: `"${name}" has cacheable="false".`,
      ...placeOf(source.file, root, source.line),
    })),
    ...reasons.flatMap((reason) => (reason ? { reason } : [])),
  ];
}

/** All that the inspector shows of a page. It is worked out only when the inspector is opened. */
export function pageReport({ queries }: VisitLog, trace: PageTrace): object {
  const { app, design, request } = trace.page;
  const { plan, handles = plan.handles } = trace.setup;
  const fallback = new Fallback(app.project, design.theme);
  const { tags, expiresAt } = request.dependencies;
  return {
    store: `${request.store.code} (${request.store.locale})`,
    themes: fallback.themes.map((theme) => theme.code),
    controller: request.action?.className,
    pageLayout: plan.pageLayout,
    handles: [...new Set(handles)].map((name) => ({
      name,
      files: (design.layoutEngine.files.handles.get(name) ?? []).map((file) => placeOf(file, app.project.root)),
    })),
    cache: {
      obstacles: cacheObstacles(trace),
      tags: [...tags].sort(),
      expiresAt: Number.isFinite(expiresAt) ? new Date(expiresAt).toISOString() : undefined,
    },
    queries,
    elements: trace.elements.map((element) => describeElement(element, trace, fallback)),
  };
}
