import { Context, inject, type Request, type Store } from 'vitrine';
import ContentRepository, { type Content } from '../Model/ContentRepository';

/** A page has one address in every store that shows it. */
export default class SwitchToSamePage {
  private readonly contents = inject(ContentRepository);

  async afterGetUrl(_target: object, url: string, request: Request, store: Store): Promise<string> {
    const page = request.registry.get('cms_page') as Content | undefined;
    if (!page) return url;
    const links = await this.contents.getPageLinks(new Context(store, request.now, request.vary));
    return links.find(({ identifier }) => identifier === page.identifier)?.url ?? store.url();
  }
}
