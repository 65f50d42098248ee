import { inject, Template } from 'vitrine';
import Menu, { type MenuItem } from '../../Model/Menu';

export default class Topmenu extends Template {
  private readonly menu = inject(Menu);
  items: readonly MenuItem[] = [];

  override async load(): Promise<void> {
    this.items = await this.request.once(Menu, () => this.menu.getItems(this.request));
  }
}
