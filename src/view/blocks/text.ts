import { Html } from '../html';
import { Block } from './block';

/** Prints its `text` argument as markup, and ignores its children. */
export class Text extends Block {
  addText(text: string, prepend: unknown = false): void {
    const current = this.getData('text', '');
    this.setData('text', prepend && prepend !== '0' ? text + current : current + text);
  }

  protected render(): Html {
    return new Html(String(this.getData('text', '')));
  }
}
