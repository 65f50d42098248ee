import type { Source } from '../diagnostics/diagnostic';
import { type InspectedNode, type Inspection, inspectPlan } from '../layout-engine/inspect-plan';
import { LayoutEngine } from '../layout-engine/layout-engine';
import type { Plan, PlanRequest } from '../layout-engine/plan';
import type { PageReading } from '../layout-engine/read-page';
import type { Theme } from '../project/components';
import { Fallback } from '../project/fallback';
import type { Project } from '../project/project';

export const placeOf = ({ file, line }: Source): string => `${file}:${line}`;

/** One page of one theme, with all that went into it. */
export class ExplainedPage {
  readonly engine: LayoutEngine;
  readonly fallback: Fallback;
  readonly plan: Plan;
  readonly reading: PageReading;
  readonly inspection: Inspection;
  /** Every surviving element by name, after actions. */
  readonly elements = new Map<string, InspectedNode>();

  constructor(
    readonly project: Project,
    readonly theme: Theme,
    readonly request: PlanRequest,
  ) {
    this.engine = new LayoutEngine(project, theme);
    this.fallback = new Fallback(project, theme);
    this.plan = this.engine.plan(request);
    this.reading = this.engine.reading(request);
    this.inspection = inspectPlan(project, theme, this.plan);
    const add = (element: InspectedNode): void => {
      this.elements.set(element.node.name, element);
      element.children.forEach(add);
    };
    [this.inspection.root ?? [], this.inspection.unattached].flat().forEach(add);
  }

  /** From the outermost ancestor to the element itself. */
  pathOf(name: string): string[] {
    const node = this.plan.nodes.get(name);
    return node ? [...this.pathOf(node.parent ?? ''), name] : [];
  }

  /** Where the last instruction of a kind named the element. */
  lastStep(name: string, instruction: string): Source | undefined {
    return this.reading.schedule.history.get(name)?.findLast((step) => step.instruction === instruction)?.source;
  }
}
