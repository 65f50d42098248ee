import { type DefinitionNode, GraphQLError, Kind, type NameNode } from 'graphql';
import { refuseSchema } from './parse-file';

const LISTS = ['fields', 'arguments', 'directives', 'values', 'interfaces', 'types'] as const;

/** A type, field, argument, directive or enum value, as far as merging cares. */
type Named = { readonly kind: string; readonly name: NameNode; readonly description?: unknown } & {
  readonly [List in (typeof LISTS)[number]]?: readonly Named[];
};

/** The later one wins, except that lists are merged by name. */
function mergeNodes(earlier: Named | undefined, later: Named): Named {
  if (!earlier) return later;
  const lists = LISTS.filter((list) => earlier[list] || later[list]).map((list) => [
    list,
    mergeLists(earlier[list] ?? [], later[list] ?? []),
  ]);
  return { ...later, description: later.description ?? earlier.description, ...Object.fromEntries(lists) };
}

function mergeLists(earlier: readonly Named[], later: readonly Named[]): Named[] {
  const merged = new Map<string, Named>();
  for (const node of [...earlier, ...later]) {
    const known = merged.get(node.name.value);
    if (known && known.kind !== node.kind)
      refuseSchema([new GraphQLError(`"${node.name.value}" is already another kind of type.`, { nodes: node.name })]);
    merged.set(node.name.value, mergeNodes(known, node));
  }
  return [...merged.values()];
}

/** One definition for each name, whether modules repeat or extend it, with the interfaces' fields in their implementers. */
export function mergeDefinitions(definitions: readonly DefinitionNode[]): DefinitionNode[] {
  const isType = (node: DefinitionNode): boolean => /Type(Definition|Extension)$/.test(node.kind);
  const given = definitions
    .filter(isType)
    .map((node) => ({ ...node, kind: node.kind.replace('Extension', 'Definition') }));
  const types = mergeLists([], given as Named[]);
  const fieldsOf = ({ name }: Named) =>
    types.find((type) => type.name.value === name.value && type.kind === Kind.INTERFACE_TYPE_DEFINITION)?.fields ?? [];
  const complete = types.map((type) =>
    type.interfaces?.length
      ? { ...type, fields: mergeLists(type.interfaces.flatMap(fieldsOf), type.fields ?? []) }
      : type,
  );
  return [...definitions.filter((node) => !isType(node)), ...(complete as DefinitionNode[])];
}
