import type { Request } from '../app/request';
import type { PageOptions } from '../app/result';
import type { Plan } from '../layout-engine/plan';

/** What a page says outside its blocks. Starts from the layout XML and the controller; blocks may add to it. */
export class PageConfig {
  /** The page's layout handles that have files. */
  readonly handles: readonly string[];
  /** Without the store's prefix and suffix. */
  title: string;
  readonly meta: Map<string, string | undefined>;
  readonly bodyClasses: Set<string>;
  /** The attributes of each extra `<link>`, such as the canonical one. */
  readonly links: Readonly<Record<string, string>>[] = [];

  constructor(plan: Plan, request: Request, options: PageOptions) {
    const { store, action } = request;
    this.handles = plan.handles;
    this.title = options.title ?? request.translate(plan.head.title ?? store.config('design/head/default_title') ?? '');
    this.meta = new Map([
      ['description', store.config('design/head/default_description')],
      ['robots', store.config('design/search_engine_robots/default_robots')],
      ...plan.head.meta,
      ...Object.entries(options.meta ?? {}).filter(([, content]) => content),
    ]);
    const classes = [action?.fullName.replaceAll('_', '-'), plan.pageLayout && `page-layout-${plan.pageLayout}`];
    const added = [...(options.bodyClasses ?? []), ...classes].flatMap((name) => name || []);
    this.bodyClasses = new Set([
      ...plan.bodyClasses,
      ...added.map((name) => name.toLowerCase().replace(/[^a-z0-9_-]+/g, '-')),
    ]);
  }
}
