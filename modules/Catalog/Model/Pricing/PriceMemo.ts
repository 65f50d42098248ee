import { Context } from 'vitrine';
import type Product from '../Product';

interface Entry {
  readonly value: unknown;
  readonly computedFor: number;
  readonly expiresAt: number;
}

/** Results by product, each until its next price boundary. A changed product is a new object, and so starts afresh. */
export default class PriceMemo {
  private readonly entries = new WeakMap<Product, Map<unknown, Entry>>();

  get<T>(context: Context, product: Product, key: unknown, compute: (context: Context) => T): T {
    const now = context.now.getTime();
    let known = this.entries.get(product);
    if (!known) {
      known = new Map();
      this.entries.set(product, known);
    }
    let entry = known.get(key);
    if (!entry || now < entry.computedFor || now >= entry.expiresAt) {
      const own = new Context(context.store, context.now, context.vary);
      entry = { value: compute(own), computedFor: now, expiresAt: own.dependencies.expiresAt };
      known.set(key, entry);
    }
    context.dependencies.expireAt(entry.expiresAt);
    return entry.value as T;
  }
}
