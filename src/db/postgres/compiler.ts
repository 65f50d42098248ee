import {
  type BinaryOperationNode,
  OperatorNode,
  PostgresQueryCompiler,
  PrimitiveValueListNode,
  ValueListNode,
} from 'kysely';

/** Accepts two things that SQLite does and PostgreSQL does not, since a visitor's input can lead to either. */
export class TolerantCompiler extends PostgresQueryCompiler {
  /** `in ()` */
  protected override visitBinaryOperation(node: BinaryOperationNode): void {
    const { operator, rightOperand: list } = node;
    const isEmpty = (PrimitiveValueListNode.is(list) || ValueListNode.is(list)) && !list.values.length;
    if (isEmpty && OperatorNode.is(operator)) this.append(String(operator.operator === 'not in'));
    else super.visitBinaryOperation(node);
  }

  /** An integer column compared with 1.5 or 1e30 */
  protected override appendValue(value: unknown): void {
    super.appendValue(value);
    if (typeof value === 'number' && !Number.isSafeInteger(value)) this.append('::numeric');
  }
}
