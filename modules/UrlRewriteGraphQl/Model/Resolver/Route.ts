import type { ResolveRequest, Resolver } from 'Magento_GraphQl/Model/resolver';
import UrlRewriteStorage from 'Magento_UrlRewrite/Model/UrlRewriteStorage';
import { argument, inject, type Request } from 'vitrine';

/** Finds the value for a controller's path, as `catalog/product/view/id/7`. Listed in di.xml, under `targets`. */
export interface RouteTarget {
  find(request: Request, targetPath: string): Promise<object | undefined>;
}

function pathOf(url: string): string {
  const path = url.replace(/^https?:\/\/[^/]*|[?#].*/gs, '').replace(/^\/+/, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

export default class Route implements Resolver<unknown, { url: string }> {
  private readonly rewrites = inject(UrlRewriteStorage);
  private readonly targets = Object.values(argument<Record<string, RouteTarget>>('targets', {}));

  async resolve({ args, context }: ResolveRequest<unknown, { url: string }>) {
    const { store } = context;
    const path = pathOf(args.url);
    const first = await this.rewrites.find(store, path);
    const rewrite = first?.isRedirect ? await this.rewrites.find(store, first.targetPath) : first;
    const targetPath = path ? rewrite?.targetPath : store.config('web/default/front');
    if (!targetPath) return null;
    for (const target of this.targets) {
      const value = await target.find(context, targetPath);
      if (value) return { ...value, redirect_code: first?.isRedirect ? 301 : 0 };
    }
    return null;
  }
}
