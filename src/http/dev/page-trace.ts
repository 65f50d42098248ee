import type { Plan, PlanNode } from '../../layout-engine/plan';
import type { Html } from '../../view/html';
import type { Page, PageSetup } from '../../view/page';
import type { PageProbe } from '../../view/page-probe';
import { logging, type VisitLog } from './visit-log';

/** A block or container, with the sums of all the times that it rendered. */
export interface TracedElement {
  readonly id: number;
  readonly name: string;
  readonly node?: PlanNode;
  readonly block?: object;
  /** What was rendering when it first did. */
  readonly parent?: TracedElement;
  /** By file, the id that found it, in the order of first use. */
  readonly templates: Map<string, string>;
  renders: number;
  totalMs: number;
  ownMs: number;
  hasOutput: boolean;
}

export interface Rendering {
  readonly element?: TracedElement;
  readonly children: Rendering[];
  markup: string;
  ms: number;
}

/** Records what each element of a page printed, with which templates, and how long it took. */
export class PageTrace implements PageProbe {
  readonly elements: TracedElement[] = [];
  readonly plans = new Set<Plan>();
  readonly loadMs = new Map<PlanNode, number>();
  readonly document: Rendering = { children: [], markup: '', ms: 0 };
  /** The tag log's, from before any block read a setting. */
  readonly version: number;
  private readonly byIdentity = new Map<PlanNode | string, TracedElement>();
  private current = this.document;

  constructor(
    readonly page: Page,
    readonly setup: PageSetup,
    private readonly log: VisitLog,
  ) {
    this.version = setup.app.tagLog.version;
  }

  layout(plan: Plan): void {
    this.plans.add(plan);
  }

  load(node: PlanNode, start: () => unknown[]): unknown[] {
    const started = performance.now();
    const note = (): unknown => this.loadMs.set(node, performance.now() - started);
    const work = logging(this.log, start, node.name);
    if (work.some((result) => result instanceof Promise)) void Promise.allSettled(work).then(note);
    return work;
  }

  render(node: PlanNode | undefined, block: object | undefined, render: () => Html): Html {
    const outer = this.current;
    const element = this.elementFor(node, block, outer.element);
    const rendering: Rendering = { element, children: [], markup: '', ms: 0 };
    outer.children.push(rendering);
    this.current = rendering;
    const started = performance.now();
    try {
      const html = render();
      rendering.markup = html.markup;
      element.hasOutput ||= !html.isBlank;
      return html;
    } finally {
      this.current = outer;
      rendering.ms = performance.now() - started;
      element.renders++;
      element.totalMs += rendering.ms;
      element.ownMs += rendering.children.reduce((rest, child) => rest - child.ms, rendering.ms);
    }
  }

  template(id: string, file: string): void {
    this.current.element?.templates.set(file, id);
  }

  /** Blocks that code creates count as one if they have the same class, template and parent. */
  private elementFor(node: PlanNode | undefined, block: object | undefined, parent?: TracedElement): TracedElement {
    const name = node?.name ?? block?.constructor.name ?? '';
    const identity = node ?? `${parent?.id} ${name} ${block && 'template' in block && block.template}`;
    let element = this.byIdentity.get(identity);
    if (!element) {
      const sums = { renders: 0, totalMs: 0, ownMs: 0, hasOutput: false };
      element = { id: this.elements.length, name, node, block, parent, templates: new Map(), ...sums };
      this.elements.push(element);
      this.byIdentity.set(identity, element);
    }
    return element;
  }
}
