import { type Controller, inject, type Request, Result } from 'vitrine';
import ContentRepository from '../../Model/ContentRepository';

export default class View implements Controller {
  private readonly contents = inject(ContentRepository);

  async execute(request: Request): Promise<Result> {
    const identifier = request.routeParams.get('identifier');
    // Only known pages are looked up, so that made-up addresses cannot fill the cache.
    const link = (await this.contents.getPageLinks(request)).find((page) => page.identifier === identifier);
    const page = link && (await this.contents.get(request, 'page', link.identifier));
    if (!page) return Result.notFound();
    request.registry.set('cms_page', page);
    return Result.page({
      handles: ['cms_page', `cms_page_view_id_${page.identifier.replaceAll('/', '_')}`],
      title: page.metaTitle ?? page.title,
      meta: { description: page.metaDescription },
    });
  }
}
