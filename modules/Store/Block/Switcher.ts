import { inject, StoreManager, Template } from 'vitrine';
import SwitchTarget from '../Model/SwitchTarget';

export interface StoreLink {
  readonly code: string;
  readonly name: string;
  readonly languageTag: string;
  readonly url: string;
  readonly isCurrent: boolean;
}

/** Links to this page in every store view. */
export default class Switcher extends Template {
  private readonly storeManager = inject(StoreManager);
  private readonly target = inject(SwitchTarget);
  /** Empty when there is only one store. */
  stores: readonly StoreLink[] = [];

  override async load(): Promise<void> {
    if (this.storeManager.all.length > 1) this.stores = await this.request.once(Switcher, () => this.loadLinks());
  }

  private loadLinks(): Promise<StoreLink[]> {
    return Promise.all(
      this.storeManager.all.map(async (store) => ({
        code: store.code,
        name: store.name,
        languageTag: store.languageTag,
        url: await this.target.getUrl(this.request, store),
        isCurrent: store.code === this.request.store.code,
      })),
    );
  }
}
