import { type Controller, type Request, Result } from 'vitrine';

/** The home page. */
export default class Index implements Controller {
  execute({ store }: Request): Result {
    return Result.page({
      handles: ['cms_page_view'],
      title: store.config('cms/home/title') || store.config('general/store_information/name'),
      meta: { description: store.config('cms/home/text') || undefined },
      bodyClasses: ['cms-home'],
    });
  }
}
