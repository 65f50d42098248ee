import { Cache, type Context, Database, didYouMean, fail, inject, insertRows, type Queryable } from 'vitrine';

export interface CustomerGroup {
  readonly id: number;
  /** As `Wholesale`. */
  readonly code: string;
  readonly taxClassId: number;
}

declare module 'vitrine' {
  interface Tables {
    customer_group: { customer_group_id: number; code: string; tax_class_id: number };
  }
}

export const GUEST_GROUP_ID = 0;
/** The key in `context.vary` that holds the visitor's group id. Without it, the visitor is a guest. */
export const GROUP_VARY = 'customer_group';

const TAG = 'customer_group';
const RETAIL_CUSTOMER = 3;
const STANDARD_GROUPS: readonly CustomerGroup[] = ['NOT LOGGED IN', 'General', 'Wholesale', 'Retailer'].map(
  (code, id) => ({ id, code, taxClassId: RETAIL_CUSTOMER }),
);

export const groupIdOf = (context: Context): number => Number(context.vary.get(GROUP_VARY) ?? GUEST_GROUP_ID);

/** The group with this id or code, or a refusal. */
export function findGroup(groups: readonly CustomerGroup[], wanted: string | number): CustomerGroup {
  const key = String(wanted).toLowerCase();
  const found = groups.find(({ id, code }) => String(id) === key || code.toLowerCase() === key);
  if (found) return found;
  const codes = groups.map(({ code }) => code);
  const remedy = didYouMean(String(wanted), codes) ?? `The groups are: ${codes.join(', ')}.`;
  return fail('customer/unknown-group', `There is no customer group "${wanted}".`, undefined, remedy);
}

/** Magento's four groups, until `rules:import` brings others. */
export default class GroupRepository {
  private readonly db = inject(Database);
  private readonly cache = inject(Cache);

  getAll(context: Context): Promise<readonly CustomerGroup[]> {
    return this.cache.remember(context, 'customer_groups', (own) => this.load(own, this.db));
  }

  /** Past the cache, for use within a transaction. */
  async load(context: Context, db: Queryable): Promise<readonly CustomerGroup[]> {
    context.dependencies.tag(TAG);
    const rows = await db
      .selectFrom('customer_group')
      .select(['customer_group_id as id', 'code', 'tax_class_id as taxClassId'])
      .orderBy('customer_group_id')
      .execute();
    return rows.length ? rows : STANDARD_GROUPS;
  }

  async replaceAll(transaction: Queryable, groups: readonly CustomerGroup[]): Promise<void> {
    await transaction.deleteFrom('customer_group').execute();
    const rows = groups.map(({ id, code, taxClassId }) => ({ customer_group_id: id, code, tax_class_id: taxClassId }));
    await insertRows(transaction, 'customer_group', rows);
    await this.cache.invalidate([TAG], transaction);
  }
}
