import Breadcrumbs from 'Magento_Theme/Block/Html/Breadcrumbs';
import Title from 'Magento_Theme/Block/Html/Title';
import { inject, Template } from 'vitrine';
import { categoryTrail, currentCategory, currentProduct } from '../Controller/page-subject';
import CategoryRepository from '../Model/CategoryRepository';

/** Names the page's product or category in the heading and the breadcrumbs. It prints nothing itself. */
export default class PageSubject extends Template {
  private readonly categories = inject(CategoryRepository);

  override async load(): Promise<void> {
    const { request } = this;
    const product = currentProduct(request);
    const subject = product ?? currentCategory(request);
    if (!subject) return;
    const title = this.layout.getBlock('page.main.title');
    if (title instanceof Title && !title.hasPageTitle()) title.setPageTitle(subject.name);

    const breadcrumbs = this.layout.getBlock('breadcrumbs');
    if (!(breadcrumbs instanceof Breadcrumbs)) return;
    const trail = categoryTrail(request, await this.categories.getTree(request));
    breadcrumbs.addCrumb('home', { label: request.translate('Home'), link: request.store.url() });
    for (const { id, name, url } of trail)
      breadcrumbs.addCrumb(`category${id}`, { label: name, link: product || id !== subject.id ? url : undefined });
    if (product) breadcrumbs.addCrumb('product', { label: product.name });
  }
}
