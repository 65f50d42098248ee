import type Product from 'Magento_Catalog/Model/Product';
import ProductBasePrice from './ProductBasePrice';

/** On the cards of any list. Search results have a switch of their own. */
export default class CardBasePrice extends ProductBasePrice {
  protected override get place(): string {
    return 'category';
  }

  // Without a key, a block that loads would have the card around it kept for each URL apart.
  protected override getCacheKey(): string | undefined {
    return (this.variables.product as Product | undefined)?.id.toString();
  }

  protected override isEnabled(): boolean {
    const isSearch = this.request.path.startsWith('catalogsearch/');
    return super.isEnabled(`baseprice/category/${isSearch ? 'search_enabled' : 'enabled'}`);
  }
}
