// The parts of Nunjucks 3.2.4 that the adapter builds on. The version is pinned because they are not its public API.

declare module 'nunjucks/src/nodes' {
  export interface Node {
    readonly typename: string;
    /** From 0, as is `colno`. */
    readonly lineno: number;
    readonly colno: number;
    readonly fields: readonly string[];
  }
  export interface ValueNode extends Node {
    readonly value: string;
  }
  export interface ListNode extends Node {
    readonly children: readonly Node[];
  }
}

declare module 'nunjucks/src/parser' {
  import type { ListNode } from 'nunjucks/src/nodes';
  export function parse(source: string, extensions: [], options: object): ListNode;
}

declare module 'nunjucks/src/compiler' {
  import type { ListNode, Node } from 'nunjucks/src/nodes';
  import type { Frame } from 'nunjucks/src/runtime';
  export class Compiler {
    constructor(templateName: string);
    protected buffer: string | null;
    protected _emit(code: string): void;
    protected _emitLine(code: string): void;
    protected _tmpid(): string;
    protected _compileAggregate(node: ListNode, frame: Frame, start?: string, end?: string): void;
    protected compileCapture(node: Node, frame: Frame): void;
    fail(message: string, lineno: number, colno: number): never;
    compile(node: Node, frame?: Frame): void;
    getCode(): string;
  }
}

declare module 'nunjucks/src/runtime' {
  export class Frame {
    readonly parent?: Frame;
    set(name: string, value: unknown): void;
    lookup(name: string): unknown;
    push(isolateWrites?: boolean): Frame;
  }
  export class SafeString {
    constructor(markup: string);
  }
  export const makeMacro: unknown;
  export const makeKeywordArgs: unknown;
  export const inOperator: (key: unknown, container: unknown) => boolean;
}

declare module 'nunjucks/src/filters' {
  const filters: Record<string, (...args: unknown[]) => unknown>;
  export default filters;
}

declare module 'nunjucks/src/tests' {
  const tests: Record<string, (...args: unknown[]) => unknown>;
  export default tests;
}

declare module 'nunjucks/src/globals' {
  export default function globals(): Record<string, unknown>;
}
