import type { RouteTarget } from 'Magento_UrlRewriteGraphQl/Model/Resolver/Route';
import type { Request } from 'vitrine';

export default class HomeTarget implements RouteTarget {
  async find({ store }: Request, targetPath: string) {
    if (!/^cms(\/index){0,2}$/.test(targetPath)) return undefined;
    const identifier = store.config('web/default/cms_home_page');
    const title = store.config('cms/home/title') || store.config('general/store_information/name');
    return { __typename: 'CmsPage', type: 'CMS_PAGE', relative_url: '', identifier, url_key: identifier, title };
  }
}
