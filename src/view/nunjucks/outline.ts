import type { Node } from 'nunjucks/src/nodes';
import type { Source } from '../../diagnostics/diagnostic';
import { compileTemplate } from './compile';
import {
  type BranchNode,
  type CallNode,
  findAll,
  parseTemplate,
  type TemplateReferenceNode,
  textOf,
} from './syntax-tree';

/** A string that is written out in a file. */
export interface Literal {
  readonly text: string;
  readonly source: Source;
}

/** What can be told about a template without running it. */
export interface TemplateOutline {
  readonly parent?: Literal;
  /** The ids that it includes or imports, and cannot do without. */
  readonly dependencies: readonly Literal[];
  readonly blockNames: readonly string[];
  readonly outerBlocks: ReadonlyMap<string, Source>;
  /** Each `| safe` on a value that is neither written out nor escaped. */
  readonly unescaped: readonly Source[];
  /** The first arguments of the calls of one function. */
  argumentsOf(functionName: string): Literal[];
}

const ESCAPING_FILTERS = ['json', 'dump', 'escape', 'e', 'forceescape', 'urlencode', 'int', 'float', 'length'];

function stringsIn(node: Node | null | undefined): Node[] {
  if (node?.typename === 'InlineIf') return [(node as BranchNode).body, (node as BranchNode).else_].flatMap(stringsIn);
  return node?.typename === 'Literal' && typeof Reflect.get(node, 'value') === 'string' ? [node] : [];
}

const isHarmless = (node: Node | undefined): boolean =>
  node?.typename === 'Literal' ||
  (node?.typename === 'Filter' && ESCAPING_FILTERS.includes(textOf((node as CallNode).name)));

/** Throws what compiling the template would. */
export function outlineTemplate(text: string, file: string): TemplateOutline {
  const { blocks, outerBlocks } = compileTemplate(text, file);
  const tree = parseTemplate(text);
  const sourceOf = ({ lineno, colno }: Node): Source => ({ file, line: lineno + 1, column: colno + 1 });
  const literalsIn = (node: Node | undefined): Literal[] =>
    stringsIn(node).map((string) => ({ text: textOf(string), source: sourceOf(string) }));
  const idsIn = (tag: string): Literal[] =>
    findAll<TemplateReferenceNode>(tree, tag).flatMap((node) => (node.ignoreMissing ? [] : literalsIn(node.template)));
  const callsOf = (typename: string, name: string): CallNode[] =>
    findAll<CallNode>(tree, typename).filter((call) => call.name.typename === 'Symbol' && textOf(call.name) === name);
  return {
    parent: idsIn('Extends')[0],
    dependencies: ['Include', 'Import', 'FromImport'].flatMap(idsIn),
    blockNames: [...blocks.keys()],
    outerBlocks,
    unescaped: callsOf('Filter', 'safe').flatMap(({ name, args }) =>
      isHarmless(args.children[0]) ? [] : sourceOf(name),
    ),
    argumentsOf: (name) => callsOf('FunCall', name).flatMap(({ args }) => literalsIn(args.children[0])),
  };
}

const BLOCK_TAG =
  /\{#.*?#\}|\{%-?\s*(raw|verbatim)\b.*?end\1\s*-?%\}|\{%-?\s*(?:block\s+(\w+)|(endblock)\b\s*\w*)\s*-?%\}/gs;

/** Each named block as it is written, from its opening tag to its closing one. */
export function blockTexts(text: string): Map<string, string> {
  const texts = new Map<string, string>();
  const open: { name: string; start: number }[] = [];
  for (const { 0: tag, 2: name, 3: isEnd, index } of text.matchAll(BLOCK_TAG)) {
    if (name) {
      open.push({ name, start: index });
      texts.set(name, '');
    }
    const block = isEnd ? open.pop() : undefined;
    if (block) texts.set(block.name, text.slice(block.start, index + tag.length));
  }
  return texts;
}
