import type CardList from 'Magento_Catalog/Block/Product/CardList';
import type Product from 'Magento_Catalog/Model/Product';
import { Html } from 'vitrine';

export default class AppendToCard {
  afterGetProductPrice(list: CardList, price: Html, product: Product): Html {
    return new Html(price.markup + list.getBlockHtml('product.baseprice.card', { product }).markup);
  }
}
