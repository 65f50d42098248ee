import { type DocumentNode, execute, GraphQLError, type GraphQLSchema, getOperationAST, validate } from 'graphql';
import { LRUCache } from 'lru-cache';
import { type FrontController, inject, type RawResult, type Request, Result, StoreManager } from 'vitrine';
import ErrorFormatter from '../Model/ErrorFormatter';
import Execution from '../Model/Execution';
import QueryLimits from '../Model/QueryLimits';
import { readOperation } from '../Model/read-operation';
import SchemaSource from '../Model/Schema/SchemaSource';

const json = (body: object, status = 200, headers = {}): RawResult =>
  Result.raw(JSON.stringify(body), { status, headers, contentType: 'application/json' });

const wrongMethod = (message: string, allow: string): RawResult =>
  json({ errors: [{ message }] }, 405, { Allow: allow });

/** Answers `/graphql`. */
export default class GraphQl implements FrontController {
  private readonly stores = inject(StoreManager);
  private readonly schemas = inject(SchemaSource);
  private readonly limits = inject(QueryLimits);
  private readonly errors = inject(ErrorFormatter);
  /** By their text, since a client sends the same few again and again. */
  private readonly validQueries = new LRUCache<string, { schema: GraphQLSchema; document: DocumentNode }>({
    maxSize: 500_000,
    sizeCalculation: (_entry, query) => query.length + 500,
  });

  async dispatch(request: Request): Promise<Result> {
    if (request.path) return this.refuse(404, 'GraphQL answers at /graphql.');
    if (request.method !== 'GET' && request.method !== 'POST') return wrongMethod('Use GET or POST.', 'GET, POST');
    const code = request.header('store')?.trim();
    const store = code ? this.stores.find(code) : request.store;
    if (!store) return this.refuse(400, `There is no store "${code}".`);
    try {
      return await this.answer(request.forStore(store));
    } catch (thrown) {
      if (thrown instanceof GraphQLError) return json({ errors: this.errors.format([thrown]) }, 400);
      throw thrown;
    }
  }

  refuse(status: number, message: string): RawResult {
    return json({ errors: [{ message }] }, status);
  }

  private async answer(request: Request): Promise<Result> {
    const { query, variables: variableValues, operationName } = readOperation(request);
    const schema = await this.schemas.get(request);
    const known = this.validQueries.get(query);
    const document = known?.document ?? this.limits.parse(query);
    if (known?.schema !== schema) {
      const mistakes = validate(schema, document, undefined, { maxErrors: 20 });
      if (mistakes.length) return json({ errors: this.errors.format(mistakes) });
      this.validQueries.set(query, { schema, document });
    }
    if (request.method === 'GET' && getOperationAST(document, operationName)?.operation === 'mutation')
      return wrongMethod('A mutation must be sent with POST.', 'POST');

    const execution = Execution.of(request);
    execution.maxCost = this.limits.maxCost;
    const { data, errors } = await execute({ schema, document, variableValues, operationName, contextValue: request });
    if (execution.refusal) throw new GraphQLError(execution.refusal.message);
    return json({ errors: errors && this.errors.format(errors), data });
  }
}
