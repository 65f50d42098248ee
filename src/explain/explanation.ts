import type { Source } from '../diagnostics/diagnostic';
import { type StoryStep, storyOf } from './element-story';
import type { ExplainedPage } from './explained-page';
import { whyAbsent } from './why-absent';
import { parentHint, templateFileOf, whyUnprinted } from './why-unprinted';

export interface ElementExplanation {
  readonly name: string;
  readonly type?: 'block' | 'container';
  /** `unprinted` is in the tree but yields nothing; `unknown` is in no layout of the theme. */
  readonly state: 'present' | 'unprinted' | 'absent' | 'unknown';
  readonly path: readonly string[];
  readonly className?: string;
  readonly template?: string;
  readonly templateFile?: string;
  readonly steps: readonly StoryStep[];
  /** From the element itself up to the first cause. */
  readonly reasons: readonly string[];
  readonly hint?: string;
}

export interface Explanation {
  readonly theme: string;
  readonly handles: readonly string[];
  readonly pageLayout: string | null;
  readonly cacheable: boolean;
  readonly uncacheableBy: readonly ({ readonly name: string } & Source)[];
  readonly element?: ElementExplanation;
}

function explainElement(name: string, page: ExplainedPage): ElementExplanation {
  const element = page.elements.get(name);
  const steps = storyOf(name, page.reading);
  const type = page.reading.schedule.declarations.get(name)?.kind;
  if (!element) {
    const state = type || page.engine.declaredNames().byName.has(name) ? 'absent' : 'unknown';
    return { name, type, state, path: [], steps, reasons: whyAbsent(name, page) };
  }
  const reasons = whyUnprinted(element, page);
  return {
    name,
    type,
    state: reasons.length ? 'unprinted' : 'present',
    path: page.pathOf(name),
    className: element.node.type === 'block' ? element.node.className : undefined,
    template: element.template,
    templateFile: templateFileOf(element, page),
    steps,
    reasons,
    hint: reasons.length ? undefined : parentHint(element, page),
  };
}

/** The page's handles and cacheability, and with a name the story of that element. */
export function explain(page: ExplainedPage, name?: string): Explanation {
  const { theme, request, plan } = page;
  return {
    theme: theme.code,
    handles: request.handles,
    pageLayout: plan.pageLayout ?? null,
    cacheable: plan.uncacheableBy.length === 0,
    uncacheableBy: plan.uncacheableBy.map((block) => ({ name: block.name, ...block.source })),
    element: name === undefined ? undefined : explainElement(name, page),
  };
}
