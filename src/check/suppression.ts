import type { Diagnostic } from '../diagnostics/diagnostic';
import type { SourceFiles } from './source-files';

/** `vitrine-ignore CODE` in a comment silences a code on its own line and the next; `vitrine-ignore-file CODE` everywhere. */
export function isSuppressed({ file, line = 1, code }: Diagnostic, sources: SourceFiles): boolean {
  const text = file ? sources.text(file) : '';
  if (!text.includes('vitrine-ignore')) return false;
  return text.split('\n').some((content, index) => {
    const [, isWholeFile, codes] = /vitrine-ignore(-file)?((?:[ ,]+[\w-]+\/[a-z]+(?:-[a-z]+)*)+)/.exec(content) ?? [];
    return codes?.split(/[ ,]+/).includes(code) && (isWholeFile || index + 1 === line || index + 2 === line);
  });
}
