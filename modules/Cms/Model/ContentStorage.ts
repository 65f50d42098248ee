import type { Generated, Queryable } from 'vitrine';
import type { ContentData, Kind, StoredContent } from './content';

declare module 'vitrine' {
  interface Tables {
    cms_content: { content_id: Generated<number>; kind: string; identifier: string; data: string };
  }
}

/** Moves pages and blocks to and from their table. Write through `ContentWriter`, which checks them. */
export default class ContentStorage {
  /** All of a kind, oldest first, or the one that `key` names: by id if it is a number, else by identifier. */
  async read(db: Queryable, kind: Kind, key?: number | string): Promise<StoredContent[]> {
    let query = db.selectFrom('cms_content').selectAll().where('kind', '=', kind).orderBy('content_id');
    if (key !== undefined) query = query.where(typeof key === 'number' ? 'content_id' : 'identifier', '=', key);
    const rows = await query.execute();
    return rows.map(({ content_id: id, identifier, data }) => ({ ...JSON.parse(data), id, identifier }));
  }

  async write(db: Queryable, kind: Kind, { id, identifier, ...values }: ContentData): Promise<number> {
    const row = { kind, identifier, data: JSON.stringify(values) };
    const query = id
      ? db.updateTable('cms_content').set(row).where('content_id', '=', id).returning('content_id')
      : db.insertInto('cms_content').values(row).returning('content_id');
    return (await query.executeTakeFirstOrThrow()).content_id;
  }

  async delete(db: Queryable, id: number): Promise<void> {
    await db.deleteFrom('cms_content').where('content_id', '=', id).execute();
  }
}
