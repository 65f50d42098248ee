import { defaultFieldResolver, type GraphQLSchema, isAbstractType, isIntrospectionType, isObjectType } from 'graphql';
import { fail, inject, ObjectManager, type Request, type Source } from 'vitrine';
import Execution from '../Execution';
import type { BatchResolver, BatchServiceResolver, ResolveRequest, Resolver, TypeResolver } from '../resolver';
import { directiveText } from './build';

type AnyResolver = Partial<Resolver & BatchResolver & BatchServiceResolver>;

/** Joins a schema's fields to the classes that `@resolver` names. A class loads when its field is first asked for. */
export default class Wiring {
  private readonly objects = inject(ObjectManager);

  connect(schema: GraphQLSchema): GraphQLSchema {
    for (const type of Object.values(schema.getTypeMap()).filter((candidate) => !isIntrospectionType(candidate))) {
      const chooser = directiveText(type.astNode, 'typeResolver');
      if (chooser && isAbstractType(type))
        type.resolveType = (value) => this.objects.get<TypeResolver>(chooser.text, chooser.source).resolveType(value);
      for (const field of isObjectType(type) ? Object.values(type.getFields()) : []) {
        const named = directiveText(field.astNode, 'resolver');
        field.resolve = (value, args, context: Request, info) =>
          Execution.of(context).resolveField(() =>
            named
              ? this.resolve(named, { value, args, context, info })
              : defaultFieldResolver(value, args, context, info),
          );
      }
    }
    return schema;
  }

  private resolve({ text: name, source }: { text: string; source?: Source }, request: ResolveRequest): unknown {
    const resolver = this.objects.get<AnyResolver>(name, source);
    if (resolver.resolve) return resolver.resolve(request);
    if (!resolver.resolveBatch && !resolver.getServiceContract)
      fail('graphql/not-a-resolver', `"${name}" has no resolve(), resolveBatch() or getServiceContract().`, source);

    const { context, info } = request;
    const inStep = (results: unknown, requests: readonly unknown[]): unknown[] =>
      Array.isArray(results) && results.length === requests.length
        ? results
        : fail('graphql/bad-batch', `The batch of "${name}" must give a list of ${requests.length} results.`, source);
    return Execution.of(context).batch(`${name} ${info.fieldName}`, request, async (requests) => {
      if (resolver.resolveBatch) return inStep(await resolver.resolveBatch(context, requests), requests);
      const converter = resolver as BatchServiceResolver;
      const [type, method] = converter.getServiceContract();
      const service = this.objects.get(type, source);
      const code = Reflect.get(service, method) ?? fail('graphql/bad-batch', `The service has no ${method}().`, source);
      const given = requests.map((each) => converter.convertToServiceArgument(each));
      const results = inStep(await code.call(service, given, context), requests);
      return requests.map((each, index) => converter.convertFromServiceResult(results[index], each));
    });
  }
}
