import { diffArrays } from 'diff';
import type { Source } from '../diagnostics/diagnostic';
import type { InspectedNode } from '../layout-engine/inspect-plan';
import type { ExplainedPage } from './explained-page';
import { whyAbsent } from './why-absent';
import { templateFileOf } from './why-unprinted';

export interface Difference extends Partial<Source> {
  readonly change: 'added' | 'removed' | 'moved' | 'changed';
  /** An element's name, or `(page)`. */
  readonly name: string;
  readonly detail: string;
}

type Facts = ReadonlyMap<string, unknown>;

const show = (value: unknown): string =>
  JSON.stringify(value, (_key, part) => (part instanceof Map ? Object.fromEntries(part) : part)) ?? 'none';

function compareFacts(before: Facts, after: Facts, prefix = ''): string[] {
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((key) => {
    const [old, current] = [before.get(key), after.get(key)];
    if (old instanceof Map && current instanceof Map) return compareFacts(old, current, `${prefix}${key}.`);
    return show(old) === show(current) ? [] : `${prefix}${key}: ${show(old)} -> ${show(current)}`;
  });
}

function elementFacts(element: InspectedNode, page: ExplainedPage): Facts {
  const { node, template, data = new Map() } = element;
  const common = { type: node.type, alias: node.alias === node.name ? undefined : node.alias, display: node.display };
  const own =
    node.type === 'block'
      ? { class: node.className, template, file: templateFileOf(element, page), arguments: data }
      : { htmlTag: node.htmlTag, htmlId: node.htmlId, htmlClass: node.htmlClass };
  return new Map(Object.entries({ ...common, ...own }));
}

function pageFacts({ plan }: ExplainedPage): Facts {
  const { pageLayout, head, bodyClasses, attributes, uncacheableBy } = plan;
  const facts = {
    pageLayout,
    cacheable: !uncacheableBy.length,
    title: head.title,
    meta: head.meta,
    bodyClasses,
    ...attributes,
  };
  return new Map(Object.entries(facts));
}

// The number in a generated name shifts with every unnamed element before it.
function keyed({ elements }: ExplainedPage): Map<string, InspectedNode> {
  const keyOf = ({ node }: InspectedNode): string =>
    node.isAnonymous ? `(unnamed, ${node.source.file}:${node.source.line}:${node.source.column})` : node.name;
  return new Map([...elements.values()].map((element) => [keyOf(element), element]));
}

const placingOf = ({ node }: InspectedNode): string =>
  JSON.stringify([node.source, node.history.findLast(({ instruction }) => instruction === 'move')?.source]);

/** Of the children that stay with a parent, those whose moving explains the new order. */
function reordered(before: InspectedNode, after: InspectedNode): string[] {
  const [old = [], current = []] = [
    [before.children, after.children],
    [after.children, before.children],
  ].map(([own = [], others = []]) =>
    own.filter(({ node }) => !node.isAnonymous && others.some((other) => other.node.name === node.name)),
  );
  // A child that one theme places anew never counts as having stayed, so that its neighbours are not blamed.
  const comparator = (a: InspectedNode, b: InspectedNode): boolean =>
    a.node.name === b.node.name && placingOf(a) === placingOf(b);
  const moved = diffArrays(old, current, { comparator }).flatMap(({ added, value }) => (added ? value : []));
  return moved
    .filter((child) => old[current.indexOf(child)]?.node.name !== child.node.name)
    .map(({ node }) => node.name);
}

/** The last instruction for an element that only the second theme has. */
function causeOf({ node }: InspectedNode, { node: earlier }: InspectedNode): Source | undefined {
  const isShared = ({ file, line }: Source): boolean =>
    earlier.history.some(({ source }) => source.file === file && source.line === line);
  return node.history.findLast(({ source }) => !isShared(source))?.source;
}

function assetDifferences(before: ExplainedPage, after: ExplainedPage): Difference[] {
  const only = (page: ExplainedPage, other: ExplainedPage, change: Difference['change']): Difference[] =>
    page.plan.head.assets
      .filter(({ src }) => !other.plan.head.assets.some((asset) => asset.src === src))
      .map(({ src, element, source }) => ({ change, name: '(page)', detail: `${element} ${src}`, ...source }));
  return [...only(before, after, 'removed'), ...only(after, before, 'added')];
}

/** What turns one theme's page into another's. */
export function diffPages(before: ExplainedPage, after: ExplainedPage): Difference[] {
  const [old, current] = [keyed(before), keyed(after)];
  const found = compareFacts(pageFacts(before), pageFacts(after)).map(
    (detail): Difference => ({ change: 'changed', name: '(page)', detail }),
  );
  found.push(...assetDifferences(before, after));
  for (const [name, { node }] of old) {
    if (!current.has(name))
      found.push({ change: 'removed', name, detail: node.isAnonymous ? '' : (whyAbsent(name, after)[0] ?? '') });
  }
  const shifted = new Set([...current].flatMap(([name, element]) => reordered(old.get(name) ?? element, element)));
  for (const [name, element] of current) {
    const { type, parent, source } = element.node;
    const earlier = old.get(name);
    if (!earlier) {
      found.push({ change: 'added', name, detail: `${type} in ${show(parent)}`, ...source });
      continue;
    }
    const cause = causeOf(element, earlier);
    const siblings = after.plan.nodes.get(parent ?? '')?.children ?? [];
    const previous = siblings[siblings.indexOf(element.node) - 1];
    const position = previous ? `after "${previous.name}"` : 'first';
    if (parent !== earlier.node.parent)
      found.push({ change: 'moved', name, detail: `from ${show(earlier.node.parent)} to ${show(parent)}`, ...cause });
    else if (shifted.has(name))
      found.push({ change: 'moved', name, detail: `now ${position} in "${parent}"`, ...cause });
    for (const detail of compareFacts(elementFacts(earlier, before), elementFacts(element, after))) {
      found.push({ change: 'changed', name, detail, ...cause });
    }
  }
  return found;
}
