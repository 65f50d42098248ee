import { fail } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/suggest';
import { readText } from '../formats/text';
import type { Fallback } from '../project/fallback';
import { findTemplate } from '../project/template-files';
import { scaffoldText } from '../scaffold/scaffold';
import { blockTexts, outlineTemplate } from '../view/nunjucks/outline';

/** The blocks of a template and of those that it extends; the nearest of each name. */
function blocksOf(original: string, fallback: Fallback): Map<string, string> {
  const blocks = new Map<string, string>();
  const chain = new Set([original]);
  for (const file of chain) {
    const text = readText(file);
    for (const [name, block] of blockTexts(text)) if (!blocks.has(name)) blocks.set(name, block);
    const parent = outlineTemplate(text, file).parent?.text;
    chain.add((parent && findTemplate(fallback, parent, file)) || file);
  }
  return blocks;
}

// The opening tag has lost its indentation, so the other lines lose as much.
function dedented(block: string): string {
  const indent = /\n([ \t]*)[^\n]*$/.exec(block)?.[1] ?? '';
  return block.replaceAll(`\n${indent}`, '\n');
}

/** The text of a template that extends the original, with copies of the named blocks to edit. */
export function withBlocks(
  fallback: Fallback,
  id: string,
  original: string,
  names: readonly string[],
  existing?: string,
): string {
  if (!original.endsWith('.njk'))
    fail('theme/no-blocks', 'Only Nunjucks templates have blocks.', undefined, 'Leave out --block to copy the file.');
  const blocks = blocksOf(original, fallback);
  let text = existing ?? scaffoldText('override/extends.njk', { ID: id });
  for (const name of names) {
    const remedy = didYouMean(name, blocks.keys()) ?? `Its blocks are: ${[...blocks.keys()].join(', ') || 'none'}.`;
    const block =
      blocks.get(name) ?? fail('template/unknown-block', `"${id}" has no block "${name}".`, undefined, remedy);
    const present = blockTexts(text);
    if (present.has(name)) fail('theme/override-exists', `The override has the block "${name}" already.`);
    // A copy would print what it inherits twice, or define an inner block again.
    const isCopyable = !/\bsuper\(/.test(block) && ![...blockTexts(block).keys()].some((inner) => present.has(inner));
    text = `${text.trimEnd()}\n\n${isCopyable ? `${dedented(block)}\n` : scaffoldText('override/inherited-block.njk', { NAME: name })}`;
  }
  return text;
}
