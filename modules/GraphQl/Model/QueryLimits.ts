import { type DocumentNode, GraphQLError, Kind, parse, type SelectionSetNode } from 'graphql';
import { argument } from 'vitrine';

/** Refuses a query that is too large, before validation, whose time grows with the square of its fields. */
export default class QueryLimits {
  readonly maxCost = argument('maxCost', 100_000);
  private readonly maxDepth = argument('maxDepth', 20);
  private readonly maxFields = argument('maxFields', 500);
  private readonly maxTokens = argument('maxTokens', 4000);

  parse(query: string): DocumentNode {
    const document = this.parseTokens(query);
    const fragments = new Map(
      document.definitions.flatMap((node) => (node.kind === Kind.FRAGMENT_DEFINITION ? [[node.name.value, node]] : [])),
    );
    const reached = new Set<SelectionSetNode>();
    let fields = 0;
    // A fragment counts wherever it is spread, so one that spreads itself ends at a limit too.
    const walk = (set: SelectionSetNode | undefined, depth: number): void => {
      if (!set) return;
      reached.add(set);
      if (depth > this.maxDepth) throw new GraphQLError(`A query may nest at most ${this.maxDepth} levels deep.`);
      for (const node of set.selections) {
        if (++fields > this.maxFields) throw new GraphQLError(`A query may select at most ${this.maxFields} fields.`);
        const holder = node.kind === Kind.FRAGMENT_SPREAD ? fragments.get(node.name.value) : node;
        walk(holder?.selectionSet, depth + Number(node.kind === Kind.FIELD));
      }
    };
    for (const node of document.definitions) if (node.kind === Kind.OPERATION_DEFINITION) walk(node.selectionSet, 1);
    for (const node of document.definitions)
      if (node.kind === Kind.FRAGMENT_DEFINITION && !reached.has(node.selectionSet)) walk(node.selectionSet, 1);
    return document;
  }

  private parseTokens(query: string): DocumentNode {
    try {
      return parse(query, { maxTokens: this.maxTokens });
    } catch (cause) {
      // The parser recurses, and brackets can fill the stack before they reach the limit on tokens.
      throw cause instanceof RangeError ? new GraphQLError('The query nests too deeply.') : cause;
    }
  }
}
