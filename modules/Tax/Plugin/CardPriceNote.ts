import type CardList from 'Magento_Catalog/Block/Product/CardList';
import type Product from 'Magento_Catalog/Model/Product';
import { Html } from 'vitrine';

export default class CardPriceNote {
  afterGetProductPrice(list: CardList, price: Html, product: Product): Html {
    if (!list.request.store.isSetFlag('tax/display/show_note')) return price;
    return new Html(price.markup + list.getBlockHtml('product.price.note.card', { product }).markup);
  }
}
