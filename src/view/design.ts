import type { Request } from '../app/request';
import type { Report } from '../diagnostics/diagnostic';
import { LayoutEngine } from '../layout-engine/layout-engine';
import type { Plan } from '../layout-engine/plan';
import type { Theme } from '../project/components';
import { Fallback } from '../project/fallback';
import type { FileIndex } from '../project/file-index';
import type { Project } from '../project/project';
import { Templates } from './templates';

/** One theme as one store uses it: everything about its pages that outlives a request. */
export class Design {
  readonly templates: Templates;
  /** The design is out of date once the project has another index. */
  readonly files: FileIndex;
  readonly layoutEngine: LayoutEngine;
  private readonly planIds = new WeakMap<Plan, number>();
  private lastPlanId = 0;
  private readonly reported = new WeakSet<Plan>();

  constructor(
    project: Project,
    readonly theme: Theme,
    baseUrl: string,
    private readonly report?: Report,
  ) {
    this.files = project.files;
    this.templates = new Templates(new Fallback(project, theme));
    this.layoutEngine = new LayoutEngine(project, theme, { baseUrl });
  }

  /** A short name for a plan, for cache keys. */
  idOf(plan: Plan): number {
    const id = this.planIds.get(plan) ?? ++this.lastPlanId;
    this.planIds.set(plan, id);
    return id;
  }

  plan({ store, isAllowed }: Request, handles: readonly string[], pageLayout?: string): Plan {
    const plan = this.layoutEngine.plan({ handles, pageLayout, isAllowed, isSetFlag: (path) => store.isSetFlag(path) });
    if (this.report && !this.reported.has(plan)) {
      this.reported.add(plan);
      for (const diagnostic of plan.diagnostics) this.report(diagnostic);
    }
    return plan;
  }
}
