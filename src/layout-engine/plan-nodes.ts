import { fail } from '../diagnostics/diagnostic';
import { given, isAffirmative, toClassName, toInteger } from './attribute-values';
import type { Branch, Tree } from './branch';
import type { Answers } from './build-tree';
import { checkDepth } from './limits';
import type { BlockNode, ContainerNode, PlanNode } from './plan';
import type { PageReading } from './read-page';
import type { ElementData } from './schedule';

type Own<Node extends PlanNode> = Omit<Node, Exclude<keyof PlanNode, 'type' | 'display'>>;

export const CONTAINER_TAGS =
  'article aside dd div dl fieldset footer h1 h2 h3 h4 h5 h6 header main nav ol p section table tfoot ul'.split(' ');

const attributeOf = (data: ElementData | undefined, name: string): string | undefined =>
  data?.attributes.get(name)?.value || undefined;

function blockFields(name: string, page: PageReading, { setFlags }: Answers): Own<BlockNode> {
  const data = page.schedule.data.get(name);
  const attribute = (key: string): string | undefined => given(attributeOf(data, key));
  const [className, ttl, display] = ['class', 'ttl', 'display'].map(attribute);
  const actions = data?.actions.filter(({ ifconfig }) => ifconfig === undefined || setFlags.has(ifconfig));
  return {
    type: 'block',
    display: !display || isAffirmative(display),
    className: className && toClassName(className),
    classSource: data?.attributes.get('class')?.source,
    template: attribute('template'),
    ttl: ttl ? toInteger(ttl) : undefined,
    arguments: page.arguments.get(name) ?? new Map(),
    actions: actions?.map(({ action }) => action) ?? [],
  };
}

function containerFields(name: string, data: ElementData | undefined): Own<ContainerNode> {
  const keys = ['htmlTag', 'htmlId', 'htmlClass', 'label', 'display'];
  const [htmlTag, htmlId, htmlClass, label, display] = keys.map((key) => attributeOf(data, key));
  const sourceOf = (key: string) => data?.attributes.get(key)?.source;
  if (htmlTag && !CONTAINER_TAGS.includes(htmlTag)) {
    const message = `The container "${name}" cannot be a <${htmlTag}>.`;
    fail('layout/bad-container-tag', message, sourceOf('htmlTag'), `Use one of ${CONTAINER_TAGS.join(', ')}.`);
  }
  if (!htmlTag && (htmlId || htmlClass)) {
    const key = htmlId ? 'htmlId' : 'htmlClass';
    const message = `The container "${name}" has an ${key} but no htmlTag.`;
    fail('layout/no-container-tag', message, sourceOf('htmlTag') ?? sourceOf(key), 'Add htmlTag="div".');
  }
  return { type: 'container', display: !display || isAffirmative(display), htmlTag, htmlId, htmlClass, label };
}

function groupsByParent(tree: Tree, { schedule }: PageReading): Map<Branch, Map<string, string[]>> {
  const byParent = new Map<Branch, Map<string, string[]>>();
  for (const { name, parent, declaration } of tree.values()) {
    const group = given(attributeOf(schedule.data.get(name), 'group'));
    if (!group || !parent || declaration.kind !== 'block') continue;
    const groups = byParent.get(parent) ?? new Map<string, string[]>();
    const members = groups.get(group) ?? [];
    members.push(name);
    byParent.set(parent, groups.set(group, members));
  }
  return byParent;
}

/** The finished tree as plan nodes, by name, in creation order. */
export function planNodes(tree: Tree, page: PageReading, answers: Answers): Map<string, PlanNode> {
  const { data, history } = page.schedule;
  const groups = groupsByParent(tree, page);
  const built = new Map<string, PlanNode>();
  const build = (element: Branch, depth: number): PlanNode => {
    const { name, kind, isAnonymous, source } = element.declaration;
    checkDepth('Elements', depth, source);
    const node: PlanNode = {
      name,
      isAnonymous,
      alias: element.alias,
      parent: element.parent?.name,
      ...(kind === 'block' ? blockFields(name, page, answers) : containerFields(name, data.get(name))),
      children: element.children.map((child) => build(child, depth + 1)),
      groups: groups.get(element) ?? new Map(),
      source,
      history: history.get(name) ?? [],
    };
    built.set(name, node);
    return node;
  };
  for (const element of tree.values()) if (!element.parent) build(element, 1);
  const inCreationOrder = [...tree.keys()].flatMap((name) => built.get(name) ?? []);
  return new Map(inCreationOrder.map((node) => [node.name, node]));
}
