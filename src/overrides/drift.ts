import { join } from 'node:path';
import { readText } from '../formats/text';
import type { Theme } from '../project/components';
import { Fallback } from '../project/fallback';
import type { Project } from '../project/project';
import { blockTexts } from '../view/nunjucks/outline';
import { hashOf, Ledger } from './ledger';
import { originalOf } from './originals';
import { extendsOriginal, loadsOriginal, replacedContent } from './replaced-content';

export interface Override {
  /** Relative to the theme. */
  readonly path: string;
  readonly file: string;
  readonly original?: string;
  /** `untracked` was copied by hand, so nothing is known of its original. */
  readonly state: 'current' | 'changed' | 'gone' | 'untracked';
  /** What it replaces, then and now. None for a binary file. */
  readonly texts?: { readonly before: string; readonly after: string };
}

/** A template that extends its original inherits all but its own blocks, so only those can go stale. */
function overriddenBlocks(override: string, original: string): string {
  const blocks = blockTexts(original);
  const parts = [...blockTexts(override).keys()].flatMap((name) => blocks.get(name) ?? []);
  const outermost = parts.filter((part) => !parts.some((other) => other !== part && other.includes(part)));
  return outermost.map((part) => `${part}\n`).join('');
}

function compare(
  fallback: Fallback,
  path: string,
  original: string,
  ledger: Ledger,
): Pick<Override, 'state' | 'texts'> {
  const [content, hash = ''] = [replacedContent(fallback, path, original), ledger.hashes.get(path)];
  if (hashOf(content) === hash) return { state: 'current' };
  const recorded = ledger.recordedText(hash);
  if (recorded === undefined || typeof content !== 'string') return { state: 'changed' };
  const override = extendsOriginal(fallback, path) ? readText(join(fallback.theme.path, path)) : undefined;
  const [before = '', after = ''] = [recorded, content].map((text) =>
    override ? overriddenBlocks(override, text) : text,
  );
  return before === after ? { state: 'current' } : { state: 'changed', texts: { before, after } };
}

/** The files of a theme that replace another, or did when they were recorded. */
export function findDrift(project: Project, theme: Theme): Override[] {
  const fallback = new Fallback(project, theme);
  const ledger = new Ledger(theme);
  return project.files.filesBelow(theme.path).flatMap((path): Override | [] => {
    const [file, original, hash] = [join(theme.path, path), originalOf(fallback, path), ledger.hashes.get(path)];
    if (!hash) return original && !loadsOriginal(fallback, path) ? { path, file, original, state: 'untracked' } : [];
    return original
      ? { path, file, original, ...compare(fallback, path, original, ledger) }
      : { path, file, state: 'gone' };
  });
}
