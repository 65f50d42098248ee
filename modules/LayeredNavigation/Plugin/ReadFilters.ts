import { inject, type Request, Result } from 'vitrine';
import Layer from '../Model/Layer';

/** Gives a listing's controller the filters in its address. Their combinations are endless, so none is to be indexed. */
export default class ReadFilters {
  private readonly layer = inject(Layer);

  async aroundExecute(
    _controller: unknown,
    proceed: (request: Request) => Promise<Result>,
    request: Request,
  ): Promise<Result> {
    const filters = await this.layer.readFilters(request);
    if (!filters) return proceed(request);
    const objection = this.layer.objectionTo(request, filters);
    if (objection) return Result.raw(objection, { status: 400, contentType: 'text/plain; charset=utf-8' });
    request.registry.set('current_filters', filters);
    const result = await proceed(request);
    return result.kind === 'page' ? { ...result, meta: { ...result.meta, robots: 'NOINDEX,FOLLOW' } } : result;
  }
}
