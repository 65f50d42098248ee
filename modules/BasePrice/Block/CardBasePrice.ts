import ProductBasePrice from './ProductBasePrice';

/** On the cards of any list. Search results have a switch of their own. */
export default class CardBasePrice extends ProductBasePrice {
  protected override get place(): string {
    return 'category';
  }

  protected override isEnabled(): boolean {
    const isSearch = this.request.path.startsWith('catalogsearch/');
    return super.isEnabled(`baseprice/category/${isSearch ? 'search_enabled' : 'enabled'}`);
  }
}
