import { Compiler } from 'nunjucks/src/compiler';
import type { Node } from 'nunjucks/src/nodes';
import type { Frame } from 'nunjucks/src/runtime';
import { didYouMean } from '../../diagnostics/suggest';
import { filters, tests } from './filters';
import { isForbiddenMember } from './runtime';
import { type BinaryNode, type BranchNode, type CallNode, type LookupNode, textOf } from './syntax-tree';

export const quote = JSON.stringify;

function labelOf(node: Node): string {
  if (node.typename === 'LookupVal')
    return `${labelOf((node as LookupNode).target)}.${labelOf((node as LookupNode).val)}`;
  if (node.typename === 'FunCall') return `${labelOf((node as CallNode).name)}()`;
  return node.typename === 'Symbol' || node.typename === 'Literal' ? textOf(node) : '(...)';
}

/**
 * Nunjucks's compiler, changed for expressions: members are read and called directly, which V8 can inline;
 * unknown filters fail at compile time; and empty lists are false.
 */
export class ExpressionCompiler extends Compiler {
  /** The name of the `{% block %}` being compiled. */
  protected blockName?: string;

  /** Emits code and nodes in turn. */
  protected write(frame: Frame, ...parts: (string | Node)[]): void {
    for (const part of parts) {
      if (typeof part === 'string') this._emit(part);
      else this.compile(part, frame);
    }
  }

  /** An expression that records where the template is, for errors. */
  protected position({ lineno, colno }: Node): string {
    return `line = ${lineno + 1}, column = ${colno + 1}`;
  }

  compileSymbol(node: Node, frame: Frame): void {
    const local = frame.lookup(textOf(node));
    this._emit(typeof local === 'string' ? local : `context.lookup(frame, ${quote(textOf(node))})`);
  }

  compileLookupVal({ target, val }: LookupNode, frame: Frame): void {
    if (val.typename === 'Literal') this.write(frame, '(', target, `)?.[${this.memberName(val)}]`);
    else this.write(frame, 'runtime.member(', target, ', ', val, ')');
  }

  compileFunCall(node: CallNode, frame: Frame): void {
    const label = quote(labelOf(node.name));
    const callee = node.name.typename === 'LookupVal' ? (node.name as LookupNode) : undefined;
    if (label === '"super"' && this.blockName) {
      this._emit(`(${this.position(node)}, context.renderSuper(${quote(this.blockName)}, b_${this.blockName}, frame))`);
    } else if (callee?.val.typename === 'Literal') {
      // `held` is read before the arguments, which may reuse it, are evaluated.
      const name = this.memberName(callee.val);
      this.write(
        frame,
        '(held = ',
        callee.target,
        `, ${this.position(node)}, typeof held?.[${name}] === "function" ? held[${name}]`,
      );
      this._compileAggregate(node.args, frame, '(', ')');
      this._emit(` : runtime.callMissingMethod(held, ${name}, ${label}))`);
    } else {
      const call = callee
        ? ['runtime.callMethod(', callee.target, ', ', callee.val]
        : ['runtime.callFunction(', node.name];
      this.write(frame, `(${this.position(node)}, `, ...call, `, ${label}, `);
      this._compileAggregate(node.args, frame, '[', ']))');
    }
  }

  compileFilter(node: CallNode, frame: Frame): void {
    this._emit(`(${this.position(node)}, runtime.filters[${this.knownName(node.name, 'filter', filters)}]`);
    this._compileAggregate(node.args, frame, '(', '))');
  }

  compileIs({ left, right }: BinaryNode, frame: Frame): void {
    const call = right.typename === 'FunCall' ? (right as CallNode) : undefined;
    this.write(frame, `(runtime.tests[${this.knownName(call?.name ?? right, 'test', tests)}](`, left);
    if (call) this._compileAggregate(call.args, frame, ', ');
    this._emit(') === true)');
  }

  compileConcat({ left, right }: BinaryNode, frame: Frame): void {
    this.write(frame, 'runtime.concat(', left, ', ', right, ')');
  }

  compileNot(node: Node & { target: Node }, frame: Frame): void {
    this.write(frame, '!runtime.isTruthy(', node.target, ')');
  }

  compileOr({ left, right }: BinaryNode, frame: Frame): void {
    this.write(frame, '(runtime.isTruthy(held = ', left, ') ? held : ', right, ')');
  }

  compileAnd({ left, right }: BinaryNode, frame: Frame): void {
    this.write(frame, '(runtime.isTruthy(held = ', left, ') ? ', right, ' : held)');
  }

  compileInlineIf({ cond, body, else_ }: BranchNode, frame: Frame): void {
    this.write(frame, '(runtime.isTruthy(', cond, ') ? ', body, ' : ', else_ ?? '""', ')');
  }

  override compileCapture(node: Node, frame: Frame): void {
    this._emit('new runtime.SafeString(');
    super.compileCapture(node, frame);
    this._emit(')');
  }

  private memberName(literal: Node): string {
    const name = textOf(literal);
    if (isForbiddenMember(name)) this.fail(`Templates may not read "${name}".`, literal.lineno, literal.colno);
    return quote(name);
  }

  private knownName(symbol: Node, kind: string, known: object): string {
    const name = textOf(symbol);
    if (Object.hasOwn(known, name)) return quote(name);
    const message = `There is no ${kind} "${name}". ${didYouMean(name, Object.keys(known)) ?? ''}`;
    return this.fail(message.trim(), symbol.lineno, symbol.colno);
  }
}
