import { LRUCache } from 'lru-cache';
import { Cache, Database, inBatches, inject, insertRows, type Queryable, type Store, type Tables } from 'vitrine';

declare module 'vitrine' {
  interface Tables {
    url_rewrite: {
      store_code: string;
      request_path: string;
      target_path: string;
      is_redirect: number;
      entity_type: string;
      entity_id: number;
    };
  }
}

export interface EntityAddress {
  readonly entityId: number;
  /** As `women/tops.html`. Without one, the entity loses its address and its redirects. */
  readonly requestPath?: string;
  /** As `catalog/category/view/id/7`. */
  readonly targetPath: string;
}

export interface AddressConflict extends EntityAddress {
  readonly heldBy: { readonly entityType: string; readonly entityId: number };
}

interface Rewrite {
  readonly targetPath: string;
  readonly isRedirect: boolean;
}

type Row = Tables['url_rewrite'];

const REMEMBERED_ADDRESSES = 5000;

export default class UrlRewriteStorage {
  private readonly db = inject(Database);
  private readonly cache = inject(Cache);
  private readonly found = new LRUCache<string, Rewrite>({ max: REMEMBERED_ADDRESSES });

  async find(store: Store, requestPath: string): Promise<Rewrite | undefined> {
    // No tag of its own: invalidating one early would hold the tag log's lock through a whole import.
    const key = `${this.cache.version} ${store.code} ${requestPath}`;
    const rewrite = this.found.get(key) ?? (await this.read(store, requestPath));
    if (rewrite) this.found.set(key, rewrite);
    return rewrite;
  }

  private async read(store: Store, requestPath: string): Promise<Rewrite | undefined> {
    const row = await this.db
      .selectFrom('url_rewrite')
      .select(['target_path', 'is_redirect'])
      .where('store_code', '=', store.code)
      .where('request_path', '=', requestPath.normalize())
      .executeTakeFirst();
    return row && { targetPath: row.target_path, isRedirect: row.is_redirect === 1 };
  }

  /** The present address of each entity that has one, by id. */
  async currentPaths(store: Store, entityType: string, ids: readonly number[]): Promise<Map<number, string>> {
    const paths = new Map<number, string>();
    for (const batch of inBatches(ids))
      for (const row of await this.rowsOf(this.db, store, entityType, batch))
        if (!row.is_redirect) paths.set(row.entity_id, row.request_path);
    return paths;
  }

  /**
   * Gives entities their addresses, and turns their former ones into redirects. An address that another entity holds
   * is returned as a conflict: try it again once the others have moved, or refuse the change.
   * The caller invalidates the entities' cache tags.
   */
  async assign(
    transaction: Queryable,
    store: Store,
    entityType: string,
    addresses: readonly EntityAddress[],
  ): Promise<AddressConflict[]> {
    const conflicts: AddressConflict[] = [];
    for (const step of inBatches(addresses)) {
      const homeless = await this.release(transaction, store, entityType, step);
      if (homeless.length) conflicts.push(...(await this.claim(transaction, store, entityType, homeless)));
    }
    return conflicts;
  }

  private async rowsOf(db: Queryable, store: Store, entityType: string, ids: readonly number[]): Promise<Row[]> {
    // The store is compared here, since in SQL it lures the planner to the primary key and a scan of the store.
    const rows = await db
      .selectFrom('url_rewrite')
      .selectAll()
      .where('entity_type', '=', entityType)
      .where('entity_id', 'in', ids)
      .execute();
    return rows.filter((row) => row.store_code === store.code);
  }

  /** Returns the addresses that are yet to be claimed. */
  private async release(db: Queryable, store: Store, entityType: string, addresses: readonly EntityAddress[]) {
    const ids = addresses.map(({ entityId }) => entityId);
    const own = await this.rowsOf(db, store, entityType, ids);
    const known = new Set(own.map((row) => row.entity_id));
    const current = new Map(own.filter((row) => !row.is_redirect).map((row) => [row.entity_id, row.request_path]));
    const changed = addresses.filter(({ entityId, requestPath }) => current.get(entityId) !== requestPath);
    for (const { entityId, requestPath } of changed.filter((address) => known.has(address.entityId))) {
      const entity = { store_code: store.code, entity_type: entityType, entity_id: entityId };
      const change = requestPath
        ? db
            .updateTable('url_rewrite')
            .set({ is_redirect: 1, target_path: requestPath })
            .where((where) => where.and(entity))
        : db.deleteFrom('url_rewrite').where((where) => where.and(entity));
      await change.execute();
    }
    return changed.flatMap(({ requestPath, ...address }) => (requestPath ? { ...address, requestPath } : []));
  }

  private async claim(db: Queryable, store: Store, entityType: string, addresses: Required<EntityAddress>[]) {
    const paths = addresses.map(({ requestPath }) => requestPath);
    const onPaths = db
      .deleteFrom('url_rewrite')
      .where('store_code', '=', store.code)
      .where('request_path', 'in', paths);
    await onPaths.where('is_redirect', '=', 1).execute();
    const taken = await db
      .selectFrom('url_rewrite')
      .selectAll()
      .where('store_code', '=', store.code)
      .where('request_path', 'in', paths)
      .execute();
    const holders = new Map(taken.map((row) => [row.request_path, row]));
    const rows: Row[] = [];
    const conflicts: AddressConflict[] = [];
    for (const address of addresses) {
      const holder = holders.get(address.requestPath);
      if (holder) {
        conflicts.push({ ...address, heldBy: { entityType: holder.entity_type, entityId: holder.entity_id } });
        continue;
      }
      const row: Row = {
        store_code: store.code,
        request_path: address.requestPath,
        target_path: address.targetPath,
        is_redirect: 0,
        entity_type: entityType,
        entity_id: address.entityId,
      };
      holders.set(row.request_path, row);
      rows.push(row);
    }
    await insertRows(db, 'url_rewrite', rows);
    return conflicts;
  }
}
