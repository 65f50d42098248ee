import { argument } from '../../app/di/inject';
import type { Request } from '../../app/request';
import type { BlockNode, PlanNode } from '../../layout-engine/plan';
import { DataObject } from '../data-object';
import { Html, markupOf, NO_HTML } from '../html';
import type { Variables } from '../nunjucks/render-context';
import type { Page } from '../page';
import type { PageConfig } from '../page-config';
import { inGroupOrder } from './group-order';

/** The blocks and containers of a page, by name. */
export interface Layout {
  getBlock(name: string): Block | undefined;
  /** A block or a container; nothing if there is none of that name. */
  renderElement(name: string, variables?: Variables): Html;
  /** A block that no XML declares. It is not loaded, so give it its data. */
  createBlock<T extends Block>(type: (abstract new (...args: never[]) => T) | string, data?: Variables): T;
  /** Builds and loads a layout of its own from other handles. Call it from `load()`. */
  loadLayout(handles: readonly string[]): Promise<Layout>;
}

/** Where a block stands. Subclasses pass it on untouched, which they do by having no constructor. */
export interface Placement {
  readonly page: Page;
  readonly layout: Layout;
  readonly node?: BlockNode;
  readonly data: Record<string, unknown>;
  readonly hasViewModels?: boolean;
}

const PLACEMENT = Symbol('placement');
const childrenOf = ({ node }: Placement): readonly PlanNode[] => node?.children ?? [];
const nameOfChild = (placement: Placement, alias: string): string =>
  childrenOf(placement).find((child) => child.alias === alias)?.name ?? '';

/**
 * A part of a page. Each request gets new blocks: they all `load()` together, and then render without waiting.
 * Layout arguments are in `data`.
 */
export abstract class Block extends DataObject {
  // Assigned, not defined: with so many subclasses, V8 takes a slow path for each field that a class defines.
  declare readonly request: Request;
  declare readonly layout: Layout;
  declare private [PLACEMENT]: Placement;

  constructor(placement: Placement) {
    const defaults = argument<Variables | undefined>('data', undefined);
    super(defaults ? { ...defaults, ...placement.data } : placement.data);
    this.request = placement.page.request;
    this.layout = placement.layout;
    this[PLACEMENT] = placement;
  }

  /** Fetches what the block needs. Hidden blocks are not loaded. */
  load?(): void | Promise<void>;

  /** A plain string is escaped. */
  protected abstract render(): Html | string;

  get name(): string {
    return this[PLACEMENT].node?.name ?? this.constructor.name;
  }

  /** What its parent knows it by. */
  get alias(): string {
    return this[PLACEMENT].node?.alias ?? this.name;
  }

  /** The page's title, meta tags and body classes. */
  get pageConfig(): PageConfig {
    return this[PLACEMENT].page.useConfig();
  }

  /** While rendering: what this block and its ancestors were given, such as the `product` of a card. */
  protected get variables(): Variables {
    return this[PLACEMENT].page.variables;
  }

  /** Renders the block, or what stands in for it if it fails. `variables` reach its template and all its descendants. */
  toHtml(variables?: Variables): Html {
    const { page, node } = this[PLACEMENT];
    if (node?.display === false) return NO_HTML;
    const render = (): Html => page.renderBlock(this, node?.source, variables, () => this.renderOrRecall());
    return page.probe ? page.probe.render(node, this, render) : render();
  }

  /**
   * State a key to have the markup of this block and its children kept in the `block_html` cache. It must name what the
   * block loaded or was given, such as the product of a card. Layout, store, customer group and stale data need no care,
   * and markup that reads the URL, or holds a child that loads, is kept for each URL.
   * By default a block with a `cache_lifetime` argument is kept, under its `cache_key` argument or else for each URL.
   */
  protected getCacheKey(): string | undefined {
    if (!this.data.cache_lifetime || Object.keys(this.variables).length) return undefined;
    return String(this.data.cache_key ?? `${this.request.path}?${this.request.query}`);
  }

  /** Keeps a part of this block's markup in the `block_html` cache, on the terms of `getCacheKey()`. */
  protected cached(key: string, render: () => Html): Html {
    return this[PLACEMENT].page.cached(`${this.name} ${key}`, render);
  }

  /** As `cached()`, but on personal pages too. Nothing that the block loaded about the visitor may show in it. */
  protected shared(key: string, render: () => Html): Html {
    return this[PLACEMENT].page.shared(`${this.name} ${key}`, render);
  }

  private renderOrRecall(): Html | string {
    const key = this.getCacheKey();
    // For kept markup around it, what a block loaded may follow from the URL, unless its key names what it was given.
    const loads = this.load || this[PLACEMENT].hasViewModels;
    if (loads && (key === undefined || !Object.keys(this.variables).length)) this.request.urlReads++;
    if (key === undefined) return this.render();
    return this.cached(key, () => {
      const seconds = Number(this.data.cache_lifetime);
      if (seconds) this.request.dependencies.expireAt(this.request.now.getTime() + seconds * 1000);
      return new Html(markupOf(this.render()));
    });
  }

  getViewFileUrl(id: string): string {
    return this[PLACEMENT].page.staticUrl(id);
  }

  getParentBlock(): Block | undefined {
    return this.layout.getBlock(this[PLACEMENT].node?.parent ?? '');
  }

  getChildNames(): string[] {
    return childrenOf(this[PLACEMENT]).map((child) => child.name);
  }

  getChildBlock(alias: string): Block | undefined {
    return this.layout.getBlock(nameOfChild(this[PLACEMENT], alias));
  }

  /** One child by its alias, or without an alias all of them. */
  getChildHtml(alias = '', variables?: Variables): Html {
    if (alias) return this.layout.renderElement(nameOfChild(this[PLACEMENT], alias), variables);
    let markup = '';
    for (const child of childrenOf(this[PLACEMENT])) markup += this.layout.renderElement(child.name, variables).markup;
    return new Html(markup);
  }

  /** Any element of the page, by name. */
  getBlockHtml(name: string, variables?: Variables): Html {
    return this.layout.renderElement(name, variables);
  }

  /** The children with this `group`, in creation order. */
  getGroupChildNames(group: string): string[] {
    const members = this[PLACEMENT].node?.groups.get(group) ?? [];
    return members.filter((name) => childrenOf(this[PLACEMENT]).some((child) => child.name === name));
  }

  /** The children with this `group`, by their `sort_order` argument. A `<move>` beats that argument. */
  getSortedChildNames(group: string): string[] {
    const members = this.getGroupChildNames(group);
    const siblings = childrenOf(this[PLACEMENT]).filter((child) => members.includes(child.name));
    const sortOrderOf = ({ name }: PlanNode): number => Number(this.layout.getBlock(name)?.getData('sort_order'));
    return inGroupOrder(siblings, sortOrderOf).map((child) => child.name);
  }

  unsetChild(alias: string): void {
    const { node } = this[PLACEMENT];
    const children = childrenOf(this[PLACEMENT]).filter((child) => child.alias !== alias);
    if (node) this[PLACEMENT] = { ...this[PLACEMENT], node: { ...node, children } };
  }

  /** Renders any template with this block as its `block`. */
  protected renderTemplate(id: string, variables: Variables = this.variables): Html {
    return this[PLACEMENT].page.renderTemplate(id, this, variables);
  }

  /** The module whose Block folder holds this block's class. */
  protected get moduleName(): string | undefined {
    const { page, node } = this[PLACEMENT];
    const className = node?.className ?? page.app.classes.nameOf(Object.getPrototypeOf(this).constructor);
    return /^(\w+)\\(\w+)\\Block\\/
      .exec(className ?? '')
      ?.slice(1)
      .join('_');
  }
}
