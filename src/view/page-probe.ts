import type { Application } from '../app/application';
import type { Plan, PlanNode } from '../layout-engine/plan';
import type { Html } from './html';
import type { Page, PageSetup } from './page';

/** Watches one page being built, and changes nothing in it. */
export interface PageProbe {
  layout(plan: Plan): void;
  load(node: PlanNode, start: () => unknown[]): unknown[];
  /** A container has no `block`, and a block that code created has no `node`. */
  render(node: PlanNode | undefined, block: object | undefined, render: () => Html): Html;
  template(id: string, file: string): void;
}

/** Only developer mode puts anything here. */
export const pageProbes = new WeakMap<Application, (page: Page, setup: PageSetup) => PageProbe | undefined>();
