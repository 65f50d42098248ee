import { inject, Template } from 'vitrine';
import ContentRepository, { type PageLink } from '../Model/ContentRepository';

export default class FooterLinks extends Template {
  private readonly contents = inject(ContentRepository);
  links: PageLink[] = [];

  override async load(): Promise<void> {
    this.links = (await this.contents.getPageLinks(this.request)).filter(({ isInFooter }) => isInFooter);
  }
}
