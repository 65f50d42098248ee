import type { ProductSaveBefore } from 'Magento_Catalog/Model/ProductWriter';
import type { Observer } from 'vitrine';

/** The product file's two columns are kept for the export, and pages never read those. The cart needs their result. */
export default class SetQtyIncrement implements Observer<ProductSaveBefore> {
  execute({ product }: ProductSaveBefore): void {
    const { enable_qty_increments: isEnabled = '', qty_increments: step } = product.extra ?? {};
    product.qtyIncrement = /^(1|yes|true)$/i.test(isEnabled) && Number(step) > 0 ? step : undefined;
  }
}
