import { inject, type Request, Result, type Router as RouterContract } from 'vitrine';
import ContentRepository from './ContentRepository';

/** Finds a page by its address, and redirects its former ones. */
export default class Router implements RouterContract {
  private readonly contents = inject(ContentRepository);

  async match(request: Request): Promise<Result | undefined> {
    const identifier = request.path.normalize().replace(/\/$/, '');
    const pages = await this.contents.getPageLinks(request);
    if (pages.some((page) => page.identifier === identifier)) return Result.forward('cms/page/view', { identifier });
    const moved = pages.find(({ formerIdentifiers }) => formerIdentifiers.includes(identifier));
    if (!moved) return undefined;
    return Result.redirect(request.store.url('', { _direct: moved.identifier, _query: request.query }), {
      status: 301,
    });
  }
}
