import type { ListNode, Node, ValueNode } from 'nunjucks/src/nodes';
import { parse } from 'nunjucks/src/parser';

export interface BlockNode extends Node {
  readonly name: ValueNode;
  readonly body: Node;
}

export interface CallNode extends Node {
  readonly name: Node;
  readonly args: ListNode;
}

export interface LookupNode extends Node {
  readonly target: Node;
  readonly val: Node;
}

export interface BinaryNode extends Node {
  readonly left: Node;
  readonly right: Node;
}

export interface BranchNode extends Node {
  readonly cond: Node;
  readonly body: Node;
  readonly else_: Node | null;
}

export interface ForNode extends Node {
  readonly arr: Node;
  readonly name: Node;
  readonly body: Node;
  readonly else_: Node | null;
}

/** `extends`, `include`, `import` and `from`. */
export interface TemplateReferenceNode extends Node {
  readonly template: Node;
  readonly ignoreMissing?: boolean;
  readonly withContext?: boolean;
  readonly target?: ValueNode;
  readonly names?: ListNode;
}

const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null && 'typename' in value;

export const textOf = (node: Node): string => String((node as ValueNode).value);

export function childrenOf(node: Node): Node[] {
  // The body of a {% set %} block is not among the node's fields.
  const fields = node.typename === 'Set' ? [...node.fields, 'body'] : node.fields;
  return fields.flatMap((field) => Reflect.get(node, field)).filter(isNode);
}

/** The nodes of one type below `node`, in source order. */
export function findAll<T extends Node>(node: Node, typename: string): T[] {
  return childrenOf(node).flatMap((child) => [
    ...(child.typename === typename ? [child as T] : []),
    ...findAll<T>(child, typename),
  ]);
}

export const parseTemplate = (source: string): Node => parse(source, [], { trimBlocks: true, lstripBlocks: true });
