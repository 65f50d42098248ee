import { type Html, inject, Template } from 'vitrine';
import ContentRepository from '../Model/ContentRepository';

/** The merchant's block whose identifier is the argument `block_id`, or `identifier`. */
export default class Block extends Template {
  protected override template = 'Magento_Cms::block.phtml';
  private readonly contents = inject(ContentRepository);
  html?: Html;

  override async load(): Promise<void> {
    const identifier = String(this.getData('block_id') ?? this.getData('identifier', ''));
    this.html = (await this.contents.get(this.request, 'block', identifier))?.html;
  }
}
