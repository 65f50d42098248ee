import { parseDecimal } from 'Magento_Directory/Model/decimal';
import type { Row, Submission } from 'Vitrine_ServiceContract/Model/admin';
import { refuse } from 'Vitrine_ServiceContract/Model/admin-values';
import type { Queryable, Request } from 'vitrine';
import type { ProductData, StoreValues } from '../../Product/data';

export interface Shown {
  readonly request: Request;
  readonly product: ProductData;
  /** The values of the scope that is edited: the product itself, or a store view's own. */
  readonly own: StoreValues;
  readonly store?: string;
  readonly db: Queryable;
}

/** Some fields of the product form. List it in adminhtml/di.xml, under `panels` of `Magento\Catalog\Model\Adminhtml\Products`. */
export interface Panel {
  load(shown: Shown): Row | Promise<Row>;
  /** Lays the changes over `product` or `own`, inside the transaction that saves it. */
  apply(shown: Shown, submission: Submission): void | Promise<void>;
}

/** A number of 0 or more from a table's cell. */
export function amountIn(field: string, text = '', fallback = ''): string {
  const amount = parseDecimal(text || fallback);
  const isValid = amount?.gte(0) && amount.lt(1e9);
  return amount && isValid ? amount.toFixed() : refuse(field, '"%text" is not a number of 0 or more.', { text });
}
