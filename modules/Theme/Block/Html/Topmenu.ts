import { type Html, inject, Template } from 'vitrine';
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

  // On a personal page a plugin may have added the visitor's own items, so the key names them all.
  protected override render(): Html | string {
    if (!this.request.isPersonal) return super.render();
    const key = this.request.once(this.items, () => JSON.stringify(this.items));
    return this.shared(key, () => super.render() as Html);
  }
}
