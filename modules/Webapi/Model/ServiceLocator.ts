import type { Operation, Operations } from 'Vitrine_ServiceContract/Model/contract';
import { didYouMean, fail, inject, ObjectManager, type Request } from 'vitrine';
import type { Route } from './RouteTable';

export interface BoundOperation extends Operation {
  call(request: Request, input: unknown): unknown;
}

/** Finds the code behind a route. A service loads when one of its routes is first used. */
export default class ServiceLocator {
  private readonly objects = inject(ObjectManager);

  operationOf({ service: { name, method, source } }: Route): BoundOperation {
    const service = this.objects.get<{ operations?: Operations } & Record<string, unknown>>(name, source);
    const operation = service.operations?.[method];
    const code = service[method];
    if (operation && typeof code === 'function')
      return { ...operation, call: (request, input) => code.call(service, request, input) };
    const remedy =
      didYouMean(method, Object.keys(service.operations ?? {})) ??
      'The class needs the method, and an entry for it in its "operations" field.';
    return fail('webapi/unknown-operation', `"${name}" has no operation "${method}".`, source, remedy);
  }
}
