import type { StoreLink } from 'Magento_Store/Block/Switcher';
import { inject, StoreManager } from 'vitrine';
import Head, { type Thing } from './Head';

export default class HomeHead extends Head {
  private readonly homes = inject(StoreManager);

  getImageUrl(): string | undefined {
    return this.imageUrl('page_share_image', this.request.store.config('cms/home/image'));
  }

  override getThings(): Thing[] {
    const { store } = this.request;
    const name = store.config('general/store_information/name');
    return [{ '@type': 'WebSite', name, url: this.getUrl(), inLanguage: store.languageTag }];
  }

  protected getPath(): string {
    return this.request.store.basePath;
  }

  protected override getTranslations(): StoreLink[] {
    return this.stores.map((link) => ({ ...link, url: this.homes.get(link.code).basePath }));
  }
}
