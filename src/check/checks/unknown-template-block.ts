import { didYouMeanAt } from '../../diagnostics/suggest';
import { findTemplate } from '../../project/template-files';
import { type Check, Rule } from '../rule';
import type { ThemeScope } from '../theme-scope';

const RULE = new Rule(
  'template/unknown-block',
  'warning',
  'A `{% block %}` replaces nothing in the template that it extends, and is not printed.',
);

/** The blocks that a template inherits, each with its file. None if the chain is broken, which has its own finding. */
function inheritedBlocks(file: string, { fallback, sources }: ThemeScope): Map<string, string> | undefined {
  const blocks = new Map<string, string>();
  const chain = new Set([file]);
  for (const child of chain) {
    const id = sources.outline(child)?.parent?.text;
    if (id === undefined) return child === file ? undefined : blocks;
    const parent = findTemplate(fallback, id, child);
    const outline = parent && sources.outline(parent);
    if (!outline) return undefined;
    for (const name of outline.blockNames) blocks.set(name, parent);
    chain.add(parent);
  }
  return undefined;
}

export const unknownTemplateBlock: Check = {
  rules: [RULE],
  *run(scope) {
    for (const { file } of scope.templates) {
      const known = inheritedBlocks(file, scope);
      for (const [name, source] of scope.sources.outline(file)?.outerBlocks ?? []) {
        if (!known || known.has(name)) continue;
        const remedy = didYouMeanAt(name, known) ?? `Its blocks are: ${[...known.keys()].join(', ') || 'none'}.`;
        yield RULE.at(source, `The extended template has no block "${name}".`, remedy);
      }
    }
  },
};
