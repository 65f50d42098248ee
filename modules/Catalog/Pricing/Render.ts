import { Block, type Html } from 'vitrine';
import { currentProduct } from '../Controller/page-subject';
import type Product from '../Model/Product';
import { priceRendererOf } from './Render/PriceRenderer';

/** Shows the price `price_type_code` of the variable `product`, or else of the page's product. Its arguments pass down. */
export default class Render extends Block {
  protected override getCacheKey(): string | undefined {
    const followsChoices = this.hasData('offer') || this.hasData('variant');
    return followsChoices || Object.keys(this.variables).length ? undefined : `${currentProduct(this.request)?.id}`;
  }

  protected render(): Html | string {
    const product = (this.variables.product as Product | undefined) ?? currentProduct(this.request);
    const renderer = priceRendererOf(this.layout, this.getData<string | undefined>('price_render', undefined));
    return (product && renderer?.render(this.getData('price_type_code', 'final_price'), product, this.data)) ?? '';
  }
}
