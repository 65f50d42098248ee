import { GraphQLError } from 'graphql';
import type { Request } from 'vitrine';

export interface Operation {
  readonly query: string;
  readonly variables?: Record<string, unknown>;
  readonly operationName?: string;
}

function objectIn(what: string, read: () => unknown): Record<string, unknown> {
  let value: unknown;
  try {
    value = read();
  } catch (cause) {
    throw new GraphQLError(`${what} must be JSON in UTF-8: ${(cause as Error).message}`);
  }
  if (typeof value === 'object' && value && !Array.isArray(value)) return value as Record<string, unknown>;
  throw new GraphQLError(`${what} must be a JSON object.`);
}

/** From the JSON body of a post, or else from the address. */
export function readOperation({ method, body, query: parameters }: Request): Operation {
  const { query, variables, operationName } =
    method === 'POST'
      ? objectIn('The body', () => JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(body)))
      : Object.fromEntries(parameters);
  if (typeof query !== 'string' || !query.trim()) throw new GraphQLError('The request needs a "query".');
  return {
    query,
    variables: variables
      ? objectIn('"variables"', () => (typeof variables === 'string' ? JSON.parse(variables) : variables))
      : undefined,
    operationName: operationName && typeof operationName === 'string' ? operationName : undefined,
  };
}
