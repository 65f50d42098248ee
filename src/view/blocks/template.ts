import { type Html, NO_HTML } from '../html';
import { Block } from './block';

/**
 * A block that renders a Nunjucks template, in which it is `block`. The default class of `<block>`.
 *
 * @example export default class Greeting extends Template { getText() { return 'Hello'; } }
 */
export class Template extends Block {
  /** A subclass may state a default; the layout XML beats it. */
  declare protected template?: string;

  getTemplate(): string | undefined {
    return this.template;
  }

  setTemplate(id: string | undefined): void {
    this.template = id;
  }

  /** The `jsLayout` argument, for `Magento_Ui/js/core/app`. Override it to add what the block has loaded. */
  getJsLayout(): Record<string, unknown> {
    return this.getData('jsLayout', {});
  }

  protected render(): Html | string {
    const id = this.getTemplate();
    if (!id) return NO_HTML;
    const module = id.includes('::') ? undefined : this.moduleName;
    return this.renderTemplate(module ? `${module}::${id}` : id);
  }
}
