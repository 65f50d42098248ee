const dataKeys = new Map<string, string>();

/** `getPageSize` reads `page_size`. */
function dataKeyOf(accessor: string): string {
  let key = dataKeys.get(accessor);
  if (key === undefined) {
    key = accessor
      .slice(3)
      .replace(/[A-Z]|\d+/g, '_$&')
      .replace(/^_+/, '')
      .toLowerCase();
    dataKeys.set(accessor, key);
  }
  return key;
}

/** Named values with Magento's accessors: templates and layout actions reach `page_size` as `getPageSize`. */
export class DataObject {
  declare readonly data: Record<string, unknown>;

  constructor(data: Record<string, unknown>) {
    this.data = data;
  }

  /** The value under `key`, or `fallback` if there is none or it is null. */
  getData(key: string): unknown;
  getData<T>(key: string, fallback: T): T;
  getData(key: string, fallback?: unknown): unknown {
    return (this.hasData(key) ? this.data[key] : undefined) ?? fallback;
  }

  hasData(key: string): boolean {
    return Object.hasOwn(this.data, key);
  }

  setData(key: string, value: unknown): void {
    this.data[key] = value;
  }

  unsetData(key: string): void {
    delete this.data[key];
  }

  /** Runs `getX`, `hasX`, `setX` or `unsX` for a class that has no such method. */
  callAccessor(method: string, args: readonly unknown[]): unknown {
    const key = dataKeyOf(method);
    if (method.startsWith('set')) return this.setData(key, args[0] ?? null);
    if (method.startsWith('uns')) return this.unsetData(key);
    return method.startsWith('has') ? this.hasData(key) : this.getData(key);
  }
}
