import { type Controller, type Request, Result } from 'vitrine';

/** The page for an address that leads nowhere. */
export default class Index implements Controller {
  execute(request: Request): Result {
    return Result.page({
      status: 404,
      handles: ['cms_page_view'],
      title: request.translate('Page not found'),
      meta: { robots: 'NOINDEX,FOLLOW' },
      bodyClasses: ['cms-no-route'],
    });
  }
}
