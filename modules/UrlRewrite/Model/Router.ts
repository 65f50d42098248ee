import { inject, type Request, Result, type Router as RouterContract } from 'vitrine';
import UrlRewriteStorage from './UrlRewriteStorage';

/** Forwards a friendly address to its controller, and redirects one that has moved. */
export default class Router implements RouterContract {
  private readonly storage = inject(UrlRewriteStorage);

  async match(request: Request): Promise<Result | undefined> {
    const rewrite = await this.storage.find(request.store, request.path);
    if (!rewrite) return undefined;
    if (!rewrite.isRedirect) return Result.forward(rewrite.targetPath);
    return Result.redirect(request.store.url('', { _direct: rewrite.targetPath, _query: request.query }), {
      status: 301,
    });
  }
}
