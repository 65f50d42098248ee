import { presentDiagnostic } from '../diagnostics/format';
import type { InspectedNode, Inspection } from './inspect-plan';

/** Unlike `JSON.stringify`, this writes a map in its own order, where an object would put numeric keys first. */
function stringify(value: unknown, indent = ''): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const enclose = (open: string, members: readonly string[], close: string): string =>
    members.length ? `${open}\n${inner}${members.join(`,\n${inner}`)}\n${indent}${close}` : open + close;
  if (Array.isArray(value)) {
    const items = value.map((item) => stringify(item, inner));
    return enclose('[', items, ']');
  }
  const entries = (value instanceof Map ? [...value] : Object.entries(value)).filter(([, item]) => item !== undefined);
  const members = entries.map(([key, item]) => `${JSON.stringify(key)}: ${stringify(item, inner)}`);
  return enclose('{', members, '}');
}

function nodeJson({ node, alias, template, data, children }: InspectedNode): object {
  return {
    name: node.isAnonymous ? null : node.name,
    type: node.type,
    as: alias === node.name ? undefined : alias,
    template,
    arguments: data?.size ? data : undefined,
    display: node.display ? undefined : false,
    children: children.length ? children.map(nodeJson) : undefined,
  };
}

function groupsBelow({ node, children }: InspectedNode): [string, Map<string, string[]>][] {
  const present = new Set(children.map((child) => child.node.name));
  const groups = [...node.groups]
    .map(([group, names]): [string, string[]] => [group, names.filter((name) => present.has(name))])
    .filter(([, names]) => names.length);
  const below = children.flatMap(groupsBelow);
  return groups.length ? [[node.name, new Map(groups)], ...below] : below;
}

const withoutClass = (attributes: readonly [string, string][]): Map<string, string> =>
  new Map(attributes.filter(([name]) => name !== 'class'));

/** The output of `layout:tree --json`. */
export function printJson(inspection: Inspection, projectRoot: string, html?: string): string {
  const { plan, root, unattached, title, diagnostics } = inspection;
  return stringify({
    pageLayout: plan.pageLayout ?? null,
    cacheable: plan.uncacheableBy.length === 0,
    tree: root ? nodeJson(root) : null,
    unattached: unattached.map(nodeJson),
    groups: new Map([root ?? [], unattached].flat().flatMap(groupsBelow)),
    head: { title: title ?? null, assets: plan.head.assets.map(({ src }) => src), meta: plan.head.meta },
    bodyClasses: plan.bodyClasses,
    attributes: {
      html: withoutClass([['lang', 'en'], ...plan.attributes.html]),
      head: withoutClass([...plan.attributes.head]),
      body: plan.attributes.body,
    },
    html,
    diagnostics: diagnostics.map((diagnostic) => presentDiagnostic(diagnostic, projectRoot)),
  });
}
