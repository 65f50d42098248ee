import type { ProductImage } from 'Magento_Catalog/Model/Product/parts';
import { inject, Template } from 'vitrine';
import Showcase from '../../Model/Showcase';

const PRODUCT_IMAGE_COUNT = 2;

export default class Hero extends Template {
  private readonly showcase = inject(Showcase);
  /** `cms/home/link_path`, or else the first department. */
  linkUrl?: string;
  /** What stands in for `cms/home/image`. */
  productImages: readonly ProductImage[] = [];

  override async load(): Promise<void> {
    const { store } = this.request;
    const path = store.config('cms/home/link_path');
    const [first] = await this.showcase.getDepartments(this.request);
    this.linkUrl = path ? store.url('', { _direct: path }) : first?.category.url;
    if (store.config('cms/home/image')) return;
    const products = await this.showcase.getProducts(this.request);
    // From the end, since the start of the sample is on the cards below.
    this.productImages = products.flatMap((product) => product.image() ?? []).slice(-PRODUCT_IMAGE_COUNT);
  }
}
