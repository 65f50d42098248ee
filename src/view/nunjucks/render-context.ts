import builtInGlobals from 'nunjucks/src/globals';
import { type Diagnostic, DiagnosticError, error, fail, type Source, warning } from '../../diagnostics/diagnostic';
import { didYouMean } from '../../diagnostics/suggest';
import { Html } from '../html';
import type { CompiledTemplate, RenderFunction } from './compile';
import { Frame } from './frame';

export type Variables = Readonly<Record<string, unknown>>;

/** What a running template needs from its page. */
export interface TemplateHost {
  readonly helpers: ReadonlyMap<string, unknown>;
  /** If `askedBy` is itself a candidate for `id`, the template that follows it in the fallback. */
  template(id: string, askedBy?: string): CompiledTemplate;
  hasTemplate(id: string): boolean;
  explain(thrown: unknown, fallback: Source): Diagnostic;
  report(diagnostic: Diagnostic): void;
}

const MAX_DEPTH = 64;
const GLOBALS = new Map(Object.entries(builtInGlobals()));

/** One run of a template and of those that it extends. The public methods are called by compiled code. */
export class RenderContext {
  private readonly chain: CompiledTemplate[];
  private assigned?: Map<string, unknown>;

  constructor(
    template: CompiledTemplate,
    private readonly host: TemplateHost,
    private readonly block: unknown,
    private readonly variables: Variables,
    private readonly includer?: RenderContext,
    private readonly depth = 0,
  ) {
    if (depth > MAX_DEPTH)
      fail('template/too-deep', `Templates include each other more than ${MAX_DEPTH} levels deep.`);
    this.chain = [template];
  }

  run(outer?: Frame): string {
    const frame = new Frame(outer, true);
    frame.topLevel = true;
    return this.chain[0]?.root(this, frame) ?? '';
  }

  lookup(frame: Frame, name: string): unknown {
    const owner = frame.ownerOf(name);
    return owner ? owner.get(name) : this.lookupShared(name);
  }

  setVariable(name: string, value: unknown): void {
    this.assigned ??= new Map();
    this.assigned.set(name, value);
  }

  /** Every top-level variable and macro is exported, so there is nothing to note. */
  addExport(): void {}

  renderBlock(name: string, frame: Frame): string {
    return this.blockFrom(0, name)?.(this, frame) ?? '';
  }

  renderSuper(name: string, current: RenderFunction, frame: Frame): Html {
    const inherited = this.blockFrom(this.chain.findIndex(({ blocks }) => blocks.get(name) === current) + 1, name);
    if (!inherited) fail('template/no-super', `No extended template has a block "${name}" for super() to print.`);
    return new Html(inherited(this, frame));
  }

  extend(id: unknown, askedBy: string): CompiledTemplate {
    const parent = this.host.template(String(id), askedBy);
    if (this.chain.includes(parent)) fail('template/extends-cycle', `"${id}" ends up extending itself.`);
    this.chain.push(parent);
    return { ...parent, root: (context, frame) => this.checkOverrides(parent, parent.root(context, frame)) };
  }

  include(id: unknown, frame: Frame, mayBeMissing: boolean): string {
    if (mayBeMissing && !this.host.hasTemplate(String(id))) return '';
    return this.nested(this.host.template(String(id)), true).run(frame);
  }

  importFrom(id: unknown, askedBy: string, frame?: Frame): Variables {
    const context = this.nested(this.host.template(String(id), askedBy), frame !== undefined);
    context.run(frame);
    return Object.fromEntries(context.assigned ?? []);
  }

  pickExport(exports: Variables, name: string): unknown {
    if (Object.hasOwn(exports, name)) return exports[name];
    return fail(
      'template/unknown-import',
      `That template defines no "${name}".`,
      undefined,
      didYouMean(name, Object.keys(exports)),
    );
  }

  locate(cause: unknown, at: Source): DiagnosticError {
    if (cause instanceof DiagnosticError && cause.diagnostics[0]?.file) return cause;
    // Macros are plain functions, so only the engine's stack bounds them.
    const isEndless = cause instanceof RangeError && cause.message.includes('call stack');
    const diagnostic = isEndless
      ? error('template/too-deep', 'A macro or method calls itself without end.', at)
      : this.host.explain(cause, at);
    return new DiagnosticError(diagnostic, { cause });
  }

  private lookupShared(name: string): unknown {
    if (this.assigned?.has(name)) return this.assigned.get(name);
    if (this.includer) return this.includer.lookupShared(name);
    if (name === 'block') return this.block;
    return Object.hasOwn(this.variables, name)
      ? this.variables[name]
      : (this.host.helpers.get(name) ?? GLOBALS.get(name));
  }

  private nested(template: CompiledTemplate, sharesVariables: boolean): RenderContext {
    return new RenderContext(template, this.host, this.block, {}, sharesVariables ? this : undefined, this.depth + 1);
  }

  private blockFrom(start: number, name: string): RenderFunction | undefined {
    for (let index = start; index < this.chain.length; index++) {
      const block = this.chain[index]?.blocks.get(name);
      if (block) return block;
    }
    return undefined;
  }

  // Runs after the parent, when the whole chain is known. Nunjucks would drop a misnamed block without a word.
  private checkOverrides(parent: CompiledTemplate, output: string): string {
    const index = this.chain.indexOf(parent);
    for (const [name, source] of this.chain[index - 1]?.outerBlocks ?? []) {
      if (this.blockFrom(index, name)) continue;
      const known = [...new Set(this.chain.slice(index).flatMap(({ blocks }) => [...blocks.keys()]))];
      const remedy = didYouMean(name, known) ?? `Its blocks are: ${known.join(', ') || 'none'}.`;
      this.host.report(
        warning('template/unknown-block', `The extended template has no block "${name}".`, source, remedy),
      );
    }
    return output;
  }
}
