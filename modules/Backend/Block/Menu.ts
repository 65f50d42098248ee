import { inject, Template } from 'vitrine';
import MenuModel, { flatten, type MenuItem } from '../Model/Menu';

export default class Menu extends Template {
  private readonly menu = inject(MenuModel);
  readonly items = this.menu.itemsFor(this.request);
  readonly active = this.menu.activeFor(this.request);

  /** A group leads to its first page. */
  urlOf(item: MenuItem): string | undefined {
    return flatten([item]).find(({ url }) => url)?.url;
  }

  isOpen(item: MenuItem): boolean {
    return flatten([item]).some((inner) => inner === this.active);
  }

  /** The entry to go back to, on a page below it. */
  getParentItem(): MenuItem | undefined {
    const here = this.request.url('', { _direct: this.request.path.replace(/(\/index)?\/*$/, '/') });
    return this.active?.url === here ? undefined : this.active;
  }
}
