import { productHandles } from 'Magento_Catalog/Controller/Product/View';
import ProductRepository from 'Magento_Catalog/Model/ProductRepository';
import { siblingsOf } from 'Magento_Quote/Model/CartEditor';
import ItemFactory from 'Magento_Quote/Model/ItemFactory';
import { quantityText } from 'Magento_Quote/Model/quantity';
import { type Controller, inject, type Request, Result } from 'vitrine';
import { EDITED_LINE, type EditedLine } from '../../Model/buy-request';
import Cart from '../../Model/Cart';

/** The product's page, filled in with the choices of one line. */
export default class Configure implements Controller {
  private readonly cart = inject(Cart);
  private readonly products = inject(ProductRepository);
  private readonly factory = inject(ItemFactory);

  async execute(request: Request): Promise<Result> {
    const { store } = request;
    const contents = await this.cart.getContents(request);
    const line = contents.lines.find(({ id }) => id === request.integerParam('id'));
    const product = line && (await this.products.getById(request, line.groupId ?? line.productId));
    if (!line || !product?.isVisible) {
      const phrase = line ? 'This product is no longer available.' : 'This item is no longer in your cart.';
      request.messages.add('error', request.translate(phrase));
      return Result.redirect(store.url('checkout/cart'));
    }
    const choices = this.factory.typeOf(product)?.choicesOf?.(siblingsOf(line, contents), store) ?? {
      ...line.choices,
      qty: [quantityText(line.qty, store)],
    };
    request.registry.set('current_product', product);
    request.registry.set(EDITED_LINE, { id: line.id, choices } satisfies EditedLine);
    return Result.page({
      handles: productHandles(product),
      title: product.name,
      bodyClasses: ['catalog-product-view', `page-product-${product.type}`],
    });
  }
}
