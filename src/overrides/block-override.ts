import { fail } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/suggest';
import type { Fallback } from '../project/fallback';
import { scaffoldText } from '../scaffold/scaffold';
import { blockTexts } from '../view/nunjucks/outline';
import { withAncestors } from './replaced-content';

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
  const blocks = blockTexts(withAncestors(fallback, original));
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
