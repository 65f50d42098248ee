import { inject, Template } from 'vitrine';
import Menu, { type MenuItem } from '../../Model/Menu';

const activeTrail = (items: readonly MenuItem[]): string =>
  items.reduce(
    (trail, { url, isCurrent, hasCurrent, children }) =>
      isCurrent || hasCurrent ? `${trail}${isCurrent ? '=' : '>'}${url}(${activeTrail(children)})` : trail,
    '',
  );

export default class Topmenu extends Template {
  private readonly menu = inject(Menu);
  items: readonly MenuItem[] = [];

  override async load(): Promise<void> {
    this.items = await this.request.once(Menu, () => this.menu.getItems(this.request));
  }

  protected override getCacheKey(): string {
    return activeTrail(this.items);
  }
}
