import { basename, dirname } from 'node:path';
import { DiagnosticError, fail } from '../diagnostics/diagnostic';
import { closestName } from '../diagnostics/suggest';
import { keepingLastResults } from '../formats/last-results';
import { readText } from '../formats/text';
import type { Fallback } from '../project/fallback';
import { type CompiledTemplate, compileTemplate } from './nunjucks/compile';

const compileChanged = keepingLastResults(compileTemplate);

/** A theme's templates, found through its fallback and compiled once. */
export class Templates {
  private readonly byRequest = new Map<string, CompiledTemplate>();
  private readonly byFile = new Map<string, CompiledTemplate | DiagnosticError>();

  constructor(private readonly fallback: Fallback) {}

  has(id: string): boolean {
    return this.fallback.firstExisting(this.fallback.templateCandidates(id)) !== undefined;
  }

  /** When a template asks for its own id, it gets the next one in the fallback. That is how it extends the original. */
  get(id: string, askedBy?: string): CompiledTemplate {
    const key = askedBy ? `${id} ${askedBy}` : id;
    let template = this.byRequest.get(key);
    if (!template) {
      const candidates = this.fallback.templateCandidates(id);
      template = this.compile(this.choose(id, candidates.slice(candidates.indexOf(askedBy ?? '') + 1)));
      this.byRequest.set(key, template);
    }
    return template;
  }

  private choose(id: string, candidates: readonly string[]): string {
    const file = this.fallback.firstExisting(candidates);
    if (file?.endsWith('.phtml')) {
      const remedy = `Port ${file} to Nunjucks, as ${basename(file, '.phtml')}.njk beside it.`;
      fail('template/php-only', `The template "${id}" exists only as PHP, which never runs here.`, undefined, remedy);
    }
    if (file) return file;
    const tried = candidates.filter((candidate) => !candidate.endsWith('.phtml'));
    const [similar] = tried.flatMap((candidate) => {
      const name = closestName(basename(candidate), this.fallback.project.files.files(dirname(candidate)));
      return name ? `Did you mean ${dirname(candidate)}/${name}?` : [];
    });
    return fail(
      'template/missing',
      `There is no template "${id}".`,
      undefined,
      similar ?? `Tried:\n  ${tried.join('\n  ')}`,
    );
  }

  private compile(file: string): CompiledTemplate {
    let template = this.byFile.get(file);
    if (!template) {
      try {
        template = compileChanged(readText(file), file);
      } catch (cause) {
        if (!(cause instanceof DiagnosticError)) throw cause;
        template = cause;
      }
      this.byFile.set(file, template);
    }
    if (template instanceof DiagnosticError) throw template;
    return template;
  }
}
