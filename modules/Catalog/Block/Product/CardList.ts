import { Html, RendererList, Template } from 'vitrine';
import type Product from '../../Model/Product';
import { priceRendererOf } from '../../Pricing/Render/PriceRenderer';

const NOTHING = new Html('');
const CARD = 'Magento_Catalog::product/list/card.phtml';

/** Shows products as cards. A subclass says which; `Magento_Catalog::product/list/card.phtml` shows each. */
export default abstract class CardList extends Template {
  protected override template = 'Magento_Catalog::product/list/items.phtml';
  products: readonly Product[] = [];

  protected abstract findProducts(): Promise<readonly Product[]>;

  override async load(): Promise<void> {
    this.products = await this.findProducts();
  }

  /**
   * One product's card. It is kept, so every list that shows the product in the same way shares it: on personal pages
   * only with the argument `has_shared_cards`.
   */
  getCardHtml(product: Product, { isInFirstRow = false, isPriority = false } = {}): Html {
    const key = `${product.id} ${isInFirstRow} ${isPriority}`;
    const render = (): Html => this.renderTemplate(CARD, { product, isInFirstRow, isPriority });
    return this.getData('has_shared_cards') ? this.shared(key, render) : this.cached(key, render);
  }

  /** A card's price box. Plugins append to it. The argument `price_id_suffix` keeps ids apart from another list's. */
  getProductPrice(product: Product): Html {
    const args = { zone: 'item_list', price_id_suffix: this.getData('price_id_suffix', '') };
    return priceRendererOf(this.layout)?.render('final_price', product, args) ?? NOTHING;
  }

  /** What the renderer for the product's type adds to its card, such as swatches. */
  getProductDetailsHtml(product: Product): Html {
    const renderers = this.getChildBlock('details.renderers');
    return renderers instanceof RendererList ? renderers.renderAs(product.type, { product }) : NOTHING;
  }

  /** Whether the card can add it to the cart, as there is nothing to choose. */
  canAddDirectly(product: Product): boolean {
    return product.type === 'simple' && !this.hasRequiredOptions(product);
  }

  hasRequiredOptions({ customOptions }: Product): boolean {
    return customOptions.some(({ isRequired }) => isRequired);
  }

  /** For products that were picked by hand: whether a category would list this one. */
  protected isListable({ isVisible, visibility, isSalable }: Product): boolean {
    const showsSoldOut = this.request.store.isSetFlag('cataloginventory/options/show_out_of_stock');
    return isVisible && visibility !== 'search' && (isSalable || showsSoldOut);
  }
}
