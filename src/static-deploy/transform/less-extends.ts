import less from 'less';

interface TreeVisitor {
  visit(root: unknown): unknown;
}

// The visitor API is part of LESS's plugin interface, but not of its type definitions.
const { Visitor } = (less as unknown as { visitors: { Visitor: new (rules: object) => TreeVisitor } }).visitors;

/**
 * Makes an `:extend` inside a `(reference)` import count, as Magento's compiler does. Blank's `.abs-…` rules extend
 * one another there, and without this the cart's discount form, among others, loses its button styles.
 */
export class ReferencedExtends {
  readonly isPreVisitor = true;

  run(root: unknown): void {
    new Visitor(this).visit(root);
  }

  visitExtend(extend: { ensureVisibility(): void }): void {
    extend.ensureVisibility();
  }

  visitDeclaration(_: unknown, walk: { visitDeeper: boolean }): void {
    walk.visitDeeper = false;
  }

  visitMixinDefinition(_: unknown, walk: { visitDeeper: boolean }): void {
    walk.visitDeeper = false;
  }
}
