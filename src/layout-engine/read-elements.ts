import { childNamed, childrenNamed, requiredAttribute, type XmlElement } from '../formats/xml';
import { given, isAffirmative } from './attribute-values';
import { evaluateArgument, evaluateArguments } from './evaluate-arguments';
import { isArray, mergeArgument, readArguments } from './merge-arguments';
import type { ElementData, Kind, Position, Schedule } from './schedule';

export const ATTRIBUTES_OF: Readonly<Record<Kind, readonly string[]>> = {
  block: ['class', 'template', 'group', 'ttl', 'display'],
  container: ['htmlTag', 'htmlId', 'htmlClass', 'label', 'display'],
};

export const kindOf = ({ name }: XmlElement): Kind => (/block$/i.test(name) ? 'block' : 'container');

export function positionOf({ attributes: { before, after } }: XmlElement): Position | undefined {
  if (after !== undefined) return { side: 'after', sibling: after };
  return before === undefined ? undefined : { side: 'before', sibling: before };
}

function newData(kind: Kind): ElementData {
  return { kind, mentions: [], attributes: new Map(), arguments: new Map(), actions: [] };
}

function readData(schedule: Schedule, name: string, element: XmlElement): void {
  const data = schedule.data.get(name) ?? newData(kindOf(element));
  schedule.data.set(name, data);
  data.mentions.push(element);
  for (const attribute of ATTRIBUTES_OF[data.kind]) {
    const value = element.attributes[attribute];
    if (value !== undefined) data.attributes.set(attribute, { value, source: element.source });
  }
  if (kindOf(element) !== 'block') return;

  for (const [key, argument] of readArguments(childNamed(element, 'arguments'))) {
    // A bad value is refused even if a later one replaces it. Items can be judged only once they are merged.
    if (!isArray(argument)) evaluateArgument(argument);
    data.arguments.set(key, mergeArgument(data.arguments.get(key), argument));
  }
  for (const call of childrenNamed(element, 'action')) {
    const { attributes, source } = call;
    const values = [...evaluateArguments(readArguments(call)).values()];
    const action = { method: attributes.method ?? '', arguments: values, source };
    data.actions.push({ action, ifconfig: given(attributes.ifconfig) });
    schedule.record(name, 'action', source);
  }
}

function readDeclaration(schedule: Schedule, element: XmlElement, parent: string | undefined): string {
  const { attributes, source } = element;
  const kind = kindOf(element);
  const name = given(attributes.name) ?? schedule.generateName(element, parent);
  const position = positionOf(element);
  schedule.declare({
    kind,
    name,
    isAnonymous: name !== attributes.name,
    source,
    ...(parent && { parent, alias: given(attributes.as), position: given(position?.sibling) ? position : undefined }),
    ...(kind === 'block' && {
      ifconfig: given(attributes.ifconfig),
      aclResource: given(attributes.aclResource) ?? given(attributes.acl),
    }),
  });
  readData(schedule, name, element);
  return name;
}

function readReference(schedule: Schedule, element: XmlElement): string {
  const { name = '', remove } = element.attributes;
  if (isAffirmative(remove)) {
    schedule.removals.add(name);
    schedule.record(name, 'remove', element.source);
    return name;
  }
  if (given(remove)) schedule.removals.delete(name);
  schedule.record(name, given(remove) ? 'restore' : 'reference', element.source);
  readData(schedule, name, element);
  return name;
}

function readMove(schedule: Schedule, move: XmlElement): void {
  const name = requiredAttribute(move, 'element');
  schedule.moves.set(name, {
    destination: requiredAttribute(move, 'destination'),
    alias: given(move.attributes.as),
    position: positionOf(move),
    source: move.source,
  });
  schedule.record(name, 'move', move.source);
}

function readElement(schedule: Schedule, element: XmlElement, parent?: string): void {
  if (element.name === 'move') readMove(schedule, element);
  const isDeclaration = element.name === 'block' || element.name === 'container';
  if (!isDeclaration && element.name !== 'referenceBlock' && element.name !== 'referenceContainer') return;
  const name = isDeclaration ? readDeclaration(schedule, element, parent) : readReference(schedule, element);
  for (const child of element.children) {
    if (child.name !== 'move' || kindOf(element) === 'block') readElement(schedule, child, name);
  }
}

export function readPageLayoutElements(schedule: Schedule, root: XmlElement): void {
  for (const element of root.children) {
    if (['container', 'referenceContainer', 'move'].includes(element.name)) readElement(schedule, element);
  }
}

export function readHandleElements(schedule: Schedule, root: XmlElement): void {
  for (const element of root.children.flatMap((child) => (child.name === 'body' ? child.children : child))) {
    readElement(schedule, element);
  }
}
