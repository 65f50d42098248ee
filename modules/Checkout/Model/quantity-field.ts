import type Product from 'Magento_Catalog/Model/Product';
import { limitsOf } from 'Magento_Quote/Model/quantity';
import type { Store } from 'vitrine';

/**
 * The attributes of a field for a product's quantity. Decimals get a text field, since browsers differ in which
 * decimal mark a number field takes. Minimums are left to the server, which counts the other lines too.
 */
export function quantityField(product: Product, store: Store, value: string, allowsZero: boolean) {
  const { isDecimal, increment } = limitsOf(product, store);
  if (isDecimal) return { type: 'text', inputmode: 'decimal', maxlength: 14, value };
  const step = increment?.round(0).eq(increment) ? increment.toFixed() : '1';
  return { type: 'number', min: allowsZero ? '0' : step, step, value };
}
