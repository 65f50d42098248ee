import type { Html } from 'vitrine';
import View from '../View';

export interface Section {
  readonly alias: string;
  readonly title: string;
  readonly content: Html;
}

/** The tabs: the children in the group `detailed_info`. */
export default class Details extends View {
  /** Those that have something to show. */
  getSections(): Section[] {
    return this.getSortedChildNames('detailed_info').flatMap((name) => {
      const child = this.layout.getBlock(name);
      const content = this.getBlockHtml(name);
      const alias = child?.alias ?? name;
      return content.isBlank ? [] : { alias, title: String(child?.getData('title') ?? alias), content };
    });
  }
}
