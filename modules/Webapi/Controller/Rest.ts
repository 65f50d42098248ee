import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { setScope } from 'Vitrine_ServiceContract/Model/scope';
import {
  Area,
  type FrontController,
  inject,
  Logger,
  type RawResult,
  type Request,
  Result,
  StoreManager,
} from 'vitrine';
import { z } from 'zod';
import { errorResult } from '../Model/error-result';
import Gate from '../Model/Gate';
import OpenApi from '../Model/OpenApi';
import RouteTable from '../Model/RouteTable';
import { readInput } from '../Model/read-input';
import ServiceLocator from '../Model/ServiceLocator';

/** Answers `/rest/[STORE/]V1/...` from webapi.xml, and `/rest/schema`. */
export default class Rest implements FrontController {
  private readonly area = inject(Area);
  private readonly logger = inject(Logger);
  private readonly stores = inject(StoreManager);
  private readonly table = inject(RouteTable);
  private readonly gate = inject(Gate);
  private readonly services = inject(ServiceLocator);
  private readonly openApi = inject(OpenApi);

  async dispatch(request: Request): Promise<Result> {
    // Split before decoding, since a SKU may hold a slash.
    const path = request.encodedPath.replace(/\/$/, '').split('/').map(decodeURIComponent);
    const [first = ''] = path;
    const store = this.stores.find(first);
    const scoped = request.forStore(store ?? request.store);
    setScope(scoped, store ? 'store' : first === 'all' ? 'all' : 'default');
    try {
      return await this.answer(scoped, store || first === 'all' ? path.slice(1) : path);
    } catch (thrown) {
      return errorResult(thrown) ?? Promise.reject(thrown);
    }
  }

  refuse(status: number, message: string): RawResult {
    return Result.json({ message }, status);
  }

  private async answer(request: Request, path: readonly string[]): Promise<Result> {
    const method = request.method === 'HEAD' ? 'GET' : request.method;
    if (method === 'GET' && path.join('/') === 'schema')
      return Result.raw(this.openApi.document(), { contentType: 'application/json; charset=utf-8' });
    const { route, params } = this.table.match(method, path) ?? {};
    if (!route || !params) throw new ServiceError('no-such-entity', 'Request does not match any route.');
    await this.gate.admit(request, route);
    const operation = this.services.operationOf(route);
    const output = await operation.call(request, readInput(request, params, operation.input));
    const mismatch = this.area.mode === 'developer' && operation.output.safeParse(output).error;
    if (mismatch) this.logger.warn(`${method} ${route.url} breaks its output schema: ${z.prettifyError(mismatch)}`);
    return Result.json(output);
  }
}
