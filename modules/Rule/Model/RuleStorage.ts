import CatalogReader from 'Magento_Catalog/Model/CatalogReader';
import { Cache, type Context, inject, type Queryable } from 'vitrine';

declare module 'vitrine' {
  interface Tables {
    rule_section: { name: string; data: string };
  }
}

const tagOf = (name: string): string => `rules_${name}`;

/** Keeps each kind of rule as one JSON document. */
export default class RuleStorage {
  private readonly reader = inject(CatalogReader);
  private readonly cache = inject(Cache);

  /** Not cached, but it tags the context: call it within `remember`. */
  async read<T>(context: Context, name: string): Promise<T | undefined> {
    context.dependencies.tag(tagOf(name));
    const db = this.reader.db(context);
    const row = await db.selectFrom('rule_section').select('data').where('name', '=', name).executeTakeFirst();
    return row && JSON.parse(row.data);
  }

  async write(transaction: Queryable, name: string, value: unknown): Promise<void> {
    const data = JSON.stringify(value);
    await transaction
      .insertInto('rule_section')
      .values({ name, data })
      .onConflict((conflict) => conflict.column('name').doUpdateSet({ data }))
      .execute();
    await this.cache.invalidate([tagOf(name)], transaction);
  }
}
