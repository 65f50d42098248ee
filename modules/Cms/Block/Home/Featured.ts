import CardList from 'Magento_Catalog/Block/Product/CardList';
import type Product from 'Magento_Catalog/Model/Product';
import { skuKey } from 'Magento_Catalog/Model/Product/data';
import ProductRepository from 'Magento_Catalog/Model/ProductRepository';
import { inject } from 'vitrine';
import Showcase from '../../Model/Showcase';

const SAMPLE_COUNT = 8;

/** The products of `cms/home/featured_skus`, or a sample of the catalog if the store lists none of them. */
export default class Featured extends CardList {
  private readonly repository = inject(ProductRepository);
  private readonly showcase = inject(Showcase);

  protected async findProducts(): Promise<readonly Product[]> {
    const { request } = this;
    const setting = request.store.config('cms/home/featured_skus') ?? '';
    const skus = [...new Set(setting.split(',').map((sku) => skuKey(sku.trim())))].filter(Boolean);
    const picked = await Promise.all(skus.map((sku) => this.repository.getBySku(request, sku)));
    const listable = picked.flatMap((product) => (product && this.isListable(product) ? product : []));
    return listable.length ? listable : (await this.showcase.getProducts(request)).slice(0, SAMPLE_COUNT);
  }
}
