import type { ListNode, Node } from 'nunjucks/src/nodes';
import { Frame } from 'nunjucks/src/runtime';
import { ExpressionCompiler, quote } from './expression-compiler';
import { outputPlaces, type Place } from './output-places';
import {
  type BlockNode,
  type BranchNode,
  childrenOf,
  type ForNode,
  findAll,
  type TemplateReferenceNode,
  textOf,
} from './syntax-tree';

/**
 * Compiles Nunjucks's statements to plain synchronous functions. The stock compiler threads callbacks through includes
 * and blocks, which is slow and can deliver an error after the render has returned.
 */
export class TemplateCompiler extends ExpressionCompiler {
  private places = new Map<Node, Place>();

  compileRoot(root: ListNode): void {
    this.places = outputPlaces(root);
    this.emitFunction('root', root, () => {
      const frame = new Frame();
      this._emitLine('var parent;');
      for (const child of root.children) this.compile(child, frame);
      this._emitLine('if (parent) return parent.root(context, frame);');
    });
    const names = new Set<string>();
    for (const block of findAll<BlockNode>(root, 'Block')) {
      const name = block.name.value;
      if (names.has(name)) this.fail(`The block "${name}" is defined twice.`, block.lineno, block.colno);
      if (!/^\w+$/.test(name))
        this.fail('A block name may hold only letters, digits and "_".', block.lineno, block.colno);
      names.add(name);
      this.blockName = name;
      this.emitFunction(`b_${name}`, block, () => {
        this._emitLine('frame = frame.push(true);');
        this.compile(block.body, new Frame());
      });
    }
    this._emitLine(`return { root, blocks: new Map([${[...names].map((name) => `[${quote(name)}, b_${name}]`)}]) };`);
  }

  compileOutput(node: ListNode, frame: Frame): void {
    for (const child of node.children) {
      const place = this.places.get(child);
      if (place === 'unquoted') this.fail('Put this attribute value in quotes.', child.lineno, child.colno);
      if (!place) this._emitLine(`${this.buffer} += ${quote(textOf(child))};`);
      else this.write(frame, `${this.position(child)}; ${this.buffer} += runtime.escapers.${place}(`, child, ');\n');
    }
  }

  compileIf(node: BranchNode, frame: Frame): void {
    this.write(frame, `${this.position(node)}; if (runtime.isTruthy(`, node.cond, ')) {\n', node.body, '}\n');
    if (node.else_) this.write(frame, 'else {\n', node.else_, '}\n');
  }

  compileFor(node: ForNode, outer: Frame): void {
    const [items, index] = [this._tmpid(), this._tmpid()];
    const wantsPairs = node.name.typename === 'Array';
    const frame = outer.push();
    this.write(outer, `${this.position(node)}; var ${items} = runtime.itemsOf(`, node.arr, `, ${wantsPairs});\n`);
    this._emitLine(`frame = frame.push(); for (var ${index} = 0; ${index} < ${items}.length; ${index}++) {`);
    for (const [position, name] of (wantsPairs ? childrenOf(node.name) : [node.name]).entries()) {
      this.bind(textOf(name), `${items}[${index}]${wantsPairs ? `[${position}]` : ''}`, frame);
    }
    this._emitLine(`frame.set("loop", runtime.loopState(${index}, ${items}.length));`);
    this.write(frame, node.body, '}\nframe = frame.pop();\n');
    if (node.else_) this.write(outer, `if (!${items}.length) {\n`, node.else_, '}\n');
  }

  compileBlock(node: BlockNode): void {
    const guard = this.blockName ? '' : 'if (!parent) ';
    this._emitLine(`${guard}${this.buffer} += context.renderBlock(${quote(node.name.value)}, frame);`);
  }

  compileExtends(node: TemplateReferenceNode, frame: Frame): void {
    this.write(frame, `${this.position(node)}; parent = context.extend(`, node.template, ', file);\n');
  }

  compileInclude(node: TemplateReferenceNode, frame: Frame): void {
    const rest = `, frame, ${Boolean(node.ignoreMissing)});\n`;
    this.write(frame, `${this.position(node)}; ${this.buffer} += context.include(`, node.template, rest);
  }

  compileImport(node: TemplateReferenceNode, frame: Frame): void {
    if (node.target) this.bind(node.target.value, this.emitImport(node, frame), frame);
  }

  compileFromImport(node: TemplateReferenceNode, frame: Frame): void {
    const exports = this.emitImport(node, frame);
    for (const entry of node.names?.children ?? []) {
      const [name = '', alias = name] = (entry.typename === 'Pair' ? childrenOf(entry) : [entry]).map(textOf);
      this.bind(alias, `context.pickExport(${exports}, ${quote(name)})`, frame);
    }
  }

  compileIfAsync(node: Node): void {
    this.fail("Rendering is synchronous: load data in the block's load().", node.lineno, node.colno);
  }

  compileAsyncEach(node: Node): void {
    this.compileIfAsync(node);
  }

  compileAsyncAll(node: Node): void {
    this.compileIfAsync(node);
  }

  private emitImport(node: TemplateReferenceNode, frame: Frame): string {
    const exports = this._tmpid();
    const rest = `, file, ${node.withContext ? 'frame' : 'undefined'});\n`;
    this.write(frame, `${this.position(node)}; var ${exports} = context.importFrom(`, node.template, rest);
    return exports;
  }

  // A local variable for this function, and an entry in the frame for the blocks and includes that it runs.
  private bind(name: string, expression: string, frame: Frame): void {
    const local = this._tmpid();
    frame.set(name, local);
    this._emitLine(`var ${local} = ${expression}; frame.set(${quote(name)}, ${local});`);
    // The template's macros have frames of their own, and find it only there.
    this._emitLine(`if (frame.topLevel) context.setVariable(${quote(name)}, ${local});`);
  }

  private emitFunction(name: string, node: Node, emitBody: () => void): void {
    this.buffer = 'output';
    this._emitLine(`function ${name}(context, frame) {\nvar held, output = "", ${this.position(node)};\ntry {`);
    emitBody();
    this._emitLine('return output;\n} catch (cause) { throw context.locate(cause, { file, line, column }); }\n}');
  }
}
