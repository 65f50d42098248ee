import type { Source } from '../diagnostics/diagnostic';
import { childNamed, childrenNamed, descendantsOf, type XmlElement } from '../formats/xml';
import type { Step } from '../layout-engine/plan';
import type { PageReading } from '../layout-engine/read-page';

export interface StoryStep extends Source {
  readonly step: 'declared' | 'redeclared' | 'changed' | 'moved' | 'removed' | 'restored' | 'dropped';
  readonly detail: string;
  /** A later instruction took its effect away. */
  readonly isOverruled: boolean;
}

type Instruction = { readonly element: XmlElement; readonly parent?: XmlElement };

const VERBS: Readonly<Record<Step['instruction'], StoryStep['step']>> = {
  declare: 'declared',
  redeclare: 'redeclared',
  reference: 'changed',
  argument: 'changed',
  action: 'changed',
  move: 'moved',
  remove: 'removed',
  restore: 'restored',
};

function instructionsBySource({ pageLayoutRoots, handleRoots }: PageReading): Map<Source, Instruction> {
  const elements = [...pageLayoutRoots, ...handleRoots].flatMap((root) => [root, ...descendantsOf(root)]);
  return new Map(
    elements.flatMap((parent) => parent.children.map((element) => [element.source, { element, parent }] as const)),
  );
}

function shortValue({ attributes, text, children }: XmlElement): string {
  return children.length
    ? '[…]'
    : JSON.stringify(text || (attributes.path ?? attributes.helper ?? attributes.model ?? ''));
}

function describe({ element, parent }: Instruction): string {
  const { name: tag, attributes, children } = element;
  if (tag === 'action') {
    const condition = attributes.ifconfig ? ` if ${attributes.ifconfig} is set` : '';
    return `calls ${attributes.method}(${children.map(shortValue).join(', ')})${condition}`;
  }
  const isDeclaration = tag === 'block' || tag === 'container';
  const written = Object.entries(attributes).filter(
    ([name]) => !['name', 'element', 'destination', 'remove'].includes(name),
  );
  const values = childrenNamed(childNamed(element, 'arguments'), 'argument').map(
    (argument) => `${argument.attributes.name}=${shortValue(argument)}`,
  );
  const added = children
    .filter(({ name }) => name === 'block' || name === 'container')
    .map((child) => child.attributes.name ?? '(unnamed)');
  return [
    isDeclaration && (parent?.attributes.name ? `in "${parent.attributes.name}"` : ''),
    tag === 'move' && `to "${attributes.destination}"`,
    written.map(([name, value]) => `${name}="${value}"`).join(' '),
    values.length && `arguments ${values.join(', ')}`,
    !isDeclaration && added.length && `adds ${added.join(', ')}`,
  ]
    .filter(Boolean)
    .join('; ');
}

function isOverruled({ instruction }: Step, later: readonly Step[], isWiped: boolean): boolean {
  const follows = (...kinds: Step['instruction'][]): boolean => later.some((step) => kinds.includes(step.instruction));
  if (instruction === 'move') return follows('move');
  if (instruction === 'remove') return follows('restore');
  return instruction === 'restore' ? follows('remove') : isWiped && follows('redeclare');
}

/** Every instruction of a page that names an element, in reading order. */
export function storyOf(name: string, reading: PageReading): StoryStep[] {
  const instructions = instructionsBySource(reading);
  const history = reading.schedule.history.get(name) ?? [];
  return history.flatMap((step, index): StoryStep | [] => {
    const instruction = instructions.get(step.source);
    const { name: tag = '', attributes = {} } = instruction?.element ?? {};
    if (step.instruction === 'remove' && !tag.startsWith('reference')) {
      return { step: 'dropped', detail: `"${attributes.name}" is declared again`, isOverruled: false, ...step.source };
    }
    const detail = instruction ? describe(instruction) : '';
    if (step.instruction === 'reference' && !detail) return [];
    // What a reference adds below an element goes only if the new declaration has the same parent.
    const overruled = isOverruled(step, history.slice(index + 1), !detail.startsWith('adds '));
    return { step: VERBS[step.instruction], detail, isOverruled: overruled, ...step.source };
  });
}
