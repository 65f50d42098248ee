import { compileFunction } from 'node:vm';
import type { Node } from 'nunjucks/src/nodes';
import { fail, messageOf, type Source } from '../../diagnostics/diagnostic';
import { positionsIn } from '../../formats/positions';
import type { Frame } from './frame';
import { runtime } from './runtime';
import { type BlockNode, childrenOf, parseTemplate } from './syntax-tree';
import { TemplateCompiler } from './template-compiler';

export type RenderFunction = (context: object, frame: Frame) => string;

export interface CompiledTemplate {
  readonly file: string;
  readonly root: RenderFunction;
  readonly blocks: ReadonlyMap<string, RenderFunction>;
  /** The blocks that no other encloses. If the template extends another, each should replace one of that. */
  readonly outerBlocks: ReadonlyMap<string, Source>;
}

const CLOSED_TAGS = /^(if|for|block|macro|call|filter|switch|raw|verbatim)$/;

function outerBlocksOf(node: Node): BlockNode[] {
  return childrenOf(node).flatMap((child) =>
    child.typename === 'Block' ? [child as BlockNode] : outerBlocksOf(child),
  );
}

/** When the file ends too early Nunjucks gives no position, so look for what was left open. */
function lastUnclosed(source: string): number {
  const open: number[] = [];
  for (const { 0: token, 1: tag, index } of source.matchAll(/\{#.*?#\}|\{\{.*?\}\}|\{%-?\s*(\w+).*?%\}|\{[{%#]/gs)) {
    if (token.length === 2) return index;
    if (tag?.startsWith('end') && tag !== 'endset') open.pop();
    else if (CLOSED_TAGS.test(tag ?? '')) open.push(index);
  }
  return open.at(-1) ?? source.trimEnd().length;
}

export function compileTemplate(source: string, file: string): CompiledTemplate {
  try {
    const tree = parseTemplate(source);
    const compiler = new TemplateCompiler(file);
    compiler.compile(tree);
    const { root, blocks } = compileFunction(`"use strict";\n${compiler.getCode()}`, ['runtime', 'file'])(
      runtime,
      file,
    );
    const outer = outerBlocksOf(tree).map(({ name, lineno, colno }): [string, Source] => [
      name.value,
      { file, line: lineno + 1, column: colno },
    ]);
    return { file, root, blocks, outerBlocks: new Map(outer) };
  } catch (cause) {
    const { lineno, colno } = cause as { lineno?: number; colno?: number };
    const at = lineno ? { file, line: lineno, column: colno } : positionsIn(source, file)(lastUnclosed(source));
    return fail('template/syntax', messageOf(cause).replace(/^\w+: /, ''), at);
  }
}
