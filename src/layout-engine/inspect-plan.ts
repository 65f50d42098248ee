import type { Diagnostic } from '../diagnostics/diagnostic';
import type { Theme } from '../project/components';
import { type Dictionary, loadDictionary } from '../project/dictionary';
import { Fallback } from '../project/fallback';
import type { Project } from '../project/project';
import { applyActions, type Value } from './apply-actions';
import { checkClasses } from './check-classes';
import { ClassFinder } from './find-class';
import type { Plan, PlanNode } from './plan';

/** An element after actions. A block that fails keeps its place and its children, but has no template or data. */
export interface InspectedNode {
  readonly node: PlanNode;
  readonly alias: string;
  readonly template?: string;
  readonly data?: ReadonlyMap<string, Value>;
  readonly faults: readonly Diagnostic[];
  readonly children: readonly InspectedNode[];
}

export interface Inspection {
  readonly plan: Plan;
  readonly root?: InspectedNode;
  /** The parentless elements other than `root`. */
  readonly unattached: readonly InspectedNode[];
  readonly title?: string;
  /** The plan's own, and those of blocks that would fail. */
  readonly diagnostics: readonly Diagnostic[];
}

/** What a plan comes to in en_US, as far as that can be told without a database or module code. */
export function inspectPlan(project: Project, theme: Theme, plan: Plan): Inspection {
  let dictionary: Dictionary | undefined;
  const translate = (phrase: string): string => {
    dictionary ??= loadDictionary(new Fallback(project, theme), 'en_US');
    return dictionary.get(phrase.normalize()) ?? phrase;
  };
  const classes = new ClassFinder(project, theme.area);
  const diagnostics = [...plan.diagnostics];
  const parentless = [...plan.nodes.values()].filter((node) => node.parent === undefined);
  let root: InspectedNode | undefined;

  const inspect = (node: PlanNode, alias: string): InspectedNode => {
    const state = node.type === 'block' ? applyActions(node, translate) : undefined;
    const faults = [...(node.type === 'block' ? checkClasses(node, classes) : []), state?.failure ?? []]
      .flat()
      // In a Magento checkout every class is PHP, and Magento runs it.
      .filter(({ code }) => code !== 'class/php-only' || !project.isMagentoCheckout);
    diagnostics.push(...faults);
    const isUnset = (child: PlanNode): boolean => state?.unsetChildren.has(child.alias) ?? false;
    parentless.push(...node.children.filter(isUnset));
    const children = node.children.filter((child) => !isUnset(child)).map((child) => inspect(child, child.alias));
    const inspected = {
      node,
      alias,
      faults,
      children,
      ...(!faults.length && { template: state?.template, data: state?.data }),
    };
    if (node.name === 'root') root = inspected;
    return inspected;
  };

  const unattached: InspectedNode[] = [];
  for (const node of parentless) unattached.push(inspect(node, node.name));
  const title = plan.head.title ? translate(plan.head.title) : undefined;
  return { plan, root, unattached: unattached.filter((element) => element !== root), title, diagnostics };
}
