import { Template } from 'vitrine';

export default class Welcome extends Template {
  getShopName(): string | undefined {
    return this.request.store.config('general/store_information/name');
  }
}
