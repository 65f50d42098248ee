import { type Request, Result, type Router as RouterContract } from 'vitrine';

/** Gives the sitemap's files and robots.txt their addresses. */
export default class Router implements RouterContract {
  match({ path, store }: Request): Result | undefined {
    if (path === 'sitemap.xml' && store.isDefault) return Result.forward('sitemap/index/index');
    if (path === 'robots.txt' && store.isDefault) return Result.forward('sitemap/robots/index');
    const [, provider, part] = /^sitemap-(\w+)-([1-9]\d{0,8})\.xml$/.exec(path) ?? [];
    return provider && part ? Result.forward('sitemap/part/index', { provider, part }) : undefined;
  }
}
