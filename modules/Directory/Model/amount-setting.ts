import { fail, type Store } from 'vitrine';
import { type Decimal, parseDecimal } from './decimal';

/** A setting that holds an amount of 0 or more, or nothing if it is empty. A slip must not pass for "free". */
export function amountSetting(store: Store, path: string): Decimal | undefined {
  const text = store.config(path)?.trim();
  if (!text) return undefined;
  const amount = parseDecimal(text);
  return amount?.gte(0) ? amount : fail('config/bad-amount', `${path} takes an amount such as 4.90, not "${text}".`);
}
