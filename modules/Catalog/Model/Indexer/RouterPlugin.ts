import { inject, type Request, type Result } from 'vitrine';
import CurrentIndex from './CurrentIndex';

/** Gives a new store its addresses before the first one is looked up. */
export default class RouterPlugin {
  private readonly index = inject(CurrentIndex);

  async aroundMatch(
    _router: unknown,
    proceed: (request: Request) => Promise<Result | undefined>,
    request: Request,
  ): Promise<Result | undefined> {
    await this.index.ensure(request);
    return proceed(request);
  }
}
