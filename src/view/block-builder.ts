import type { Class } from '../app/code/class-lookup';
import { fail } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/suggest';
import type { Action, BlockNode } from '../layout-engine/plan';
import { Block, type Placement } from './blocks/block';
import { Template } from './blocks/template';

export function instantiateBlock(type: Class | string, placement: Placement): Block {
  const { page, node } = placement;
  if (!(page.objects.classOf(type, node?.source).prototype instanceof Block)) {
    const name = typeof type === 'string' ? type : type.name;
    fail(
      'layout/not-a-block',
      `"${name}" is not a block class.`,
      node?.source,
      'Let it extend Template or Block from "vitrine".',
    );
  }
  const block = page.objects.create<Block>(type as Class<Block> | string, placement);
  const template = node?.template ?? block.data.template;
  if (block instanceof Template && typeof template === 'string') block.setTemplate(template);
  return block;
}

export const classOfNode = (node: BlockNode): Class | string => node.className ?? Template;

export function runAction(block: Block, { method, source }: Action, args: unknown[]): void {
  const own: unknown = Reflect.get(block, method);
  if (typeof own === 'function' && method !== 'constructor') own.apply(block, args);
  else if (/^(set|uns|get|has)./.test(method)) block.callAccessor(method, args);
  else {
    const remedy = didYouMean(method, Object.getOwnPropertyNames(Object.getPrototypeOf(block)));
    fail('layout/unknown-method', `${block.constructor.name} has no method ${method}().`, source, remedy);
  }
}
