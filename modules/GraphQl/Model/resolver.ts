// The three kinds of class that `@resolver` can name. One instance serves every request.

import type { GraphQLResolveInfo } from 'graphql';
import type { Request } from 'vitrine';

/** One field of one object, waiting for its value. */
export interface ResolveRequest<Value = unknown, Args = unknown> {
  /** What the parent's resolver gave. Products, categories and carts hold their object in `model`. */
  readonly value: Value;
  readonly args: Args;
  readonly context: Request;
  readonly info: GraphQLResolveInfo;
}

export interface Resolver<Value = unknown, Args = unknown> {
  resolve(request: ResolveRequest<Value, Args>): unknown;
}

/** Gets all requests for its field together, once nothing else can go on. It answers in their order. */
export interface BatchResolver<Value = unknown, Args = unknown> {
  resolveBatch(context: Request, requests: readonly ResolveRequest<Value, Args>[]): unknown[] | Promise<unknown[]>;
}

/** Leaves the batch to a service's method, which gets the list of arguments and the context, and answers in order. */
export interface BatchServiceResolver<Value = unknown, Args = unknown> {
  getServiceContract(): readonly [service: string | (new () => object), method: string];
  convertToServiceArgument(request: ResolveRequest<Value, Args>): unknown;
  convertFromServiceResult(result: unknown, request: ResolveRequest<Value, Args>): unknown;
}

/** What `@typeResolver` names. Without one, a value states its type in `__typename`. */
export interface TypeResolver {
  resolveType(value: unknown): string | undefined;
}
