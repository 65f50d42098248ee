import { type Html, NO_HTML } from '../html';
import type { Variables } from '../nunjucks/render-context';
import { Block } from './block';

/** Holds one renderer for each type of thing, as children whose alias is the type. It prints nothing by itself. */
export class RendererList extends Block {
  getRenderer(type: string, fallbackType = 'default'): Block | undefined {
    return this.getChildBlock(type) ?? this.getChildBlock(fallbackType);
  }

  /** @example {{ block.getChildBlock('renderer.list').renderAs(item.type, { item: item }) }} */
  renderAs(type: string, variables?: Variables): Html {
    return this.getRenderer(type)?.toHtml(variables) ?? NO_HTML;
  }

  protected render(): Html {
    return NO_HTML;
  }
}
