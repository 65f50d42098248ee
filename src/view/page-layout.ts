import type { Class } from '../app/code/class-lookup';
import type { BlockNode, ContainerNode, Plan, PlanNode } from '../layout-engine/plan';
import { ArgumentEvaluator } from './arguments';
import { classOfNode, instantiateBlock, runAction } from './block-builder';
import type { Block, Layout } from './blocks/block';
import { eagerBlocks } from './eager-blocks';
import { escapeHtml, type Html, NO_HTML } from './html';
import { JoinedHtml } from './joined-html';
import type { Variables } from './nunjucks/render-context';
import type { Page } from './page';
import type { ViewModel } from './view-model';

const LOAD_LIMIT_MS = 10_000;

interface Draft {
  readonly node: BlockNode;
  readonly evaluator: ArgumentEvaluator;
  readonly data: Record<string, unknown>;
  readonly actionArguments: readonly unknown[][];
}

/** The blocks of one plan for one request. First everything loads, concurrently; then rendering is synchronous. */
export class PageLayout implements Layout {
  private readonly blocks = new Map<string, Block>();
  private readonly standIns = new Map<string, Html>();

  constructor(
    private readonly page: Page,
    private readonly plan: Plan,
  ) {}

  async load(): Promise<this> {
    const { probe } = this.page;
    probe?.layout(this.plan);
    const drafts: Draft[] = [];
    for (const node of eagerBlocks(this.plan, this.page.objects))
      this.attempt(node, () => drafts.push(this.draft(node)));
    await this.settle(drafts, ({ evaluator }) => evaluator.pending);
    this.forEachSound(drafts, (draft) => this.instantiate(draft));
    this.forEachSound(drafts, ({ node, actionArguments }) => {
      const block = this.blocks.get(node.name);
      if (block)
        for (const [index, action] of node.actions.entries()) runAction(block, action, actionArguments[index] ?? []);
    });
    const load = ({ node, evaluator }: Draft): unknown[] =>
      this.isShown(node)
        ? [this.blocks.get(node.name)?.load?.(), ...evaluator.viewModels.map((model) => this.loadOnce(model))]
        : [];
    await this.settle(drafts, probe ? (draft) => probe.load(draft.node, () => load(draft)) : load);
    return this;
  }

  getBlock(name: string): Block | undefined {
    return this.blocks.get(name) ?? this.createLate(name);
  }

  renderElement(name: string, variables?: Variables): Html {
    const node = this.plan.nodes.get(name);
    if (!node?.display) return NO_HTML;
    if (node.type === 'container') {
      const { probe } = this.page;
      if (probe) return probe.render(node, undefined, () => this.renderContainer(node, variables));
      return this.renderContainer(node, variables);
    }
    return this.getBlock(name)?.toHtml(variables) ?? this.standIns.get(name) ?? NO_HTML;
  }

  createBlock<T extends Block>(type: Class<T> | string, data: Variables = {}): T {
    return instantiateBlock(type, { page: this.page, layout: this, data: { ...data } }) as T;
  }

  loadLayout(handles: readonly string[]): Promise<Layout> {
    return new PageLayout(this.page, this.page.design.plan(this.page.request, handles)).load();
  }

  private draft(node: BlockNode): Draft {
    const evaluator = new ArgumentEvaluator(this.page);
    const data = evaluator.record(node.arguments);
    return { node, evaluator, data, actionArguments: node.actions.map((action) => evaluator.list(action.arguments)) };
  }

  private instantiate({ node, data, evaluator }: Draft): Block {
    const hasViewModels = evaluator.viewModels.length > 0;
    const block = instantiateBlock(classOfNode(node), { page: this.page, layout: this, node, data, hasViewModels });
    this.blocks.set(node.name, block);
    return block;
  }

  /** A block with nothing to load is made when first asked for, which inside cached markup is never. */
  private createLate(name: string): Block | undefined {
    const node = this.plan.nodes.get(name);
    if (node?.type !== 'block' || this.standIns.has(name) || eagerBlocks(this.plan, this.page.objects).has(node))
      return undefined;
    this.attempt(node, () => {
      if (this.instantiate(this.draft(node)).load) throw new Error('Declare load() as a method, not as a field.');
    });
    return this.blocks.get(name);
  }

  private loadOnce(model: ViewModel): unknown {
    return this.page.request.once(model, async () => model.load?.());
  }

  private isShown(node: PlanNode | undefined): boolean {
    return !node || (node.display && this.isShown(this.plan.nodes.get(node.parent ?? '')));
  }

  /** Starts some work for every block and waits for all of it. A block whose work fails or hangs is left out. */
  private async settle(drafts: readonly Draft[], start: (draft: Draft) => readonly unknown[]): Promise<void> {
    const waiting = new Map<BlockNode, Promise<unknown>>();
    this.forEachSound(drafts, (draft) => {
      const work = start(draft);
      if (!work.some((result) => result instanceof Promise)) return;
      const done = Promise.all(work).catch((cause) => this.leaveOut(draft.node, cause));
      waiting.set(
        draft.node,
        done.then(() => waiting.delete(draft.node)),
      );
    });
    if (!waiting.size) return;
    await new Promise<void>((proceed) => {
      const timer = setTimeout(proceed, LOAD_LIMIT_MS);
      Promise.allSettled(waiting.values()).then(() => proceed(clearTimeout(timer)));
    });
    for (const node of waiting.keys())
      this.leaveOut(node, new Error(`It was still loading after ${LOAD_LIMIT_MS / 1000} seconds.`));
  }

  private forEachSound(drafts: readonly Draft[], step: (draft: Draft) => void): void {
    for (const draft of drafts) if (!this.standIns.has(draft.node.name)) this.attempt(draft.node, () => step(draft));
  }

  private attempt(node: BlockNode, step: () => void): void {
    try {
      step();
    } catch (cause) {
      this.leaveOut(node, cause);
    }
  }

  private leaveOut(node: BlockNode, cause: unknown): void {
    const standIn = this.page.fail(node.name, cause, node.source);
    const block = this.blocks.get(node.name);
    this.standIns.set(node.name, standIn);
    if (block) this.page.failedBlocks.set(block, standIn);
  }

  private renderContainer({ children, htmlTag, htmlId, htmlClass }: ContainerNode, variables?: Variables): Html {
    const parts: (Html | string)[] = [];
    for (const child of children) {
      const html = this.renderElement(child.name, variables);
      if (parts.length ? html.length : !html.isBlank) parts.push(html);
    }
    if (!parts.length) return NO_HTML;
    if (!htmlTag) return new JoinedHtml(parts, false);
    const id = htmlId ? ` id="${escapeHtml(htmlId)}"` : '';
    const classes = htmlClass ? ` class="${escapeHtml(htmlClass)}"` : '';
    return new JoinedHtml([`<${htmlTag}${id}${classes}>`, ...parts, `</${htmlTag}>`], false);
  }
}
