import { Template } from 'vitrine';

export interface Crumb {
  readonly label: string;
  readonly title?: string;
  /** The current page has none. */
  readonly link?: string;
}

export default class Breadcrumbs extends Template {
  private readonly crumbs = new Map<string, Crumb>();

  /** For a layout `<action>`, or another block's `load()`. */
  addCrumb(name: string, crumb: Crumb): void {
    this.crumbs.set(name, crumb);
  }

  getCrumbs(): (Crumb & { readonly name: string })[] {
    return [...this.crumbs].map(([name, crumb]) => ({ name, ...crumb }));
  }
}
