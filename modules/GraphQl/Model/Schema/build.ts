import {
  type ASTNode,
  buildASTSchema,
  type ConstDirectiveNode,
  type DefinitionNode,
  type DocumentNode,
  GraphQLSchema,
  getLocation,
  Kind,
  parse,
  specifiedDirectives,
  validateSchema,
  visit,
} from 'graphql';
import { validateSDL } from 'graphql/validation/validate';
import type { Source } from 'vitrine';
import { mergeDefinitions } from './merge';
import { refuseSchema } from './parse-file';

const WIRING = parse(`
  directive @doc(description: String) on OBJECT | INTERFACE | UNION | ENUM | ENUM_VALUE | SCALAR | INPUT_OBJECT
    | FIELD_DEFINITION | ARGUMENT_DEFINITION | INPUT_FIELD_DEFINITION
  directive @resolver(class: String!) on FIELD_DEFINITION
  directive @typeResolver(class: String!) on INTERFACE | UNION
  directive @cache(cacheIdentity: String, cacheable: Boolean) on FIELD_DEFINITION | OBJECT
`);

type Directed = { readonly directives?: readonly ConstDirectiveNode[] } | null | undefined;

/** The text that a directive was given, as the class of `@resolver`, and where. */
export function directiveText(node: Directed, name: string): { text: string; source?: Source } | undefined {
  const value = node?.directives?.find((directive) => directive.name.value === name)?.arguments?.[0]?.value;
  if (value?.kind !== Kind.STRING) return undefined;
  const { loc } = value;
  return { text: value.value, source: loc && { file: loc.source.name, ...getLocation(loc.source, loc.start) } };
}

function withDescription(node: ASTNode): ASTNode | undefined {
  const doc = directiveText(node as Directed, 'doc');
  return doc && ({ ...node, description: { kind: Kind.STRING, value: doc.text } } as ASTNode);
}

/** The schema that the definitions make together, not yet wired to resolvers. A mistake is refused with its place. */
export function buildSchema(definitions: readonly DefinitionNode[]): GraphQLSchema {
  const merged: DocumentNode = {
    kind: Kind.DOCUMENT,
    definitions: [...WIRING.definitions, ...mergeDefinitions(definitions)],
  };
  const document = visit(merged, { leave: withDescription });
  const mistakes = validateSDL(document);
  if (mistakes.length) refuseSchema(mistakes);
  // Without the wiring's directives, which are nothing to clients.
  const schema = new GraphQLSchema({
    ...buildASTSchema(document, { assumeValidSDL: true }).toConfig(),
    directives: specifiedDirectives,
  });
  const flaws = validateSchema(schema);
  if (flaws.length) refuseSchema(flaws);
  return schema;
}
