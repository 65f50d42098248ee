import { createHash } from 'node:crypto';
import type { Queryable, Store } from 'vitrine';

/** What an index holds about one product: its id, and then anything that JSON can hold. */
export type SegmentEntry = readonly [productId: number, ...values: unknown[]];

/** How a segment's entries, in the order of their ids, become one JSON document. */
export interface SegmentFormat<Entry, Document> {
  pack(entries: Entry[]): Document;
  unpack(document: Document): Entry[];
}

const IDS_PER_SEGMENT = 2048;

const segmentsOf = (ids: readonly number[]): number[] => [
  ...new Set(ids.map((id) => Math.floor(id / IDS_PER_SEGMENT))),
];

/**
 * One store's rows of one index. A row holds the entries of a range of product ids, so that a server can read a whole
 * index in a few rows, and a change rewrites only one of them.
 */
export default class SegmentTable<Entry extends SegmentEntry, Document> {
  readonly key: string;

  constructor(
    private readonly db: Queryable,
    private readonly store: Store,
    private readonly name: string,
    private readonly format: SegmentFormat<Entry, Document>,
  ) {
    this.key = `${store.code} ${name}`;
  }

  /** A revision is a hash of the segment's content. */
  revisions(): Promise<{ segment: number; revision: string }[]> {
    return this.rows().select(['segment', 'revision']).orderBy('segment').execute();
  }

  async read(segment: number): Promise<{ revision: string; document: Document }> {
    const row = await this.rows().select(['revision', 'data']).where('segment', '=', segment).executeTakeFirst();
    return { revision: row?.revision ?? '', document: row ? JSON.parse(row.data) : this.format.pack([]) };
  }

  /** Those of the given products that have an entry, or else all that have one. */
  async ids(among?: readonly number[]): Promise<number[]> {
    const segments = among ? segmentsOf(among) : (await this.revisions()).map(({ segment }) => segment);
    const wanted = among && new Set(among);
    const ids: number[] = [];
    for (const segment of segments)
      for (const [id] of this.format.unpack((await this.read(segment)).document))
        if (!wanted || wanted.has(id)) ids.push(id);
    return ids;
  }

  /** Puts `entries` in the place of whatever these products had, and gives that back. */
  async replace(ids: readonly number[], entries: readonly Entry[]): Promise<Entry[]> {
    const replaced = new Set(ids);
    const former: Entry[] = [];
    for (const segment of segmentsOf(ids)) {
      const before = await this.read(segment);
      const kept = entries.filter(([id]) => Math.floor(id / IDS_PER_SEGMENT) === segment);
      for (const entry of this.format.unpack(before.document)) (replaced.has(entry[0]) ? former : kept).push(entry);
      const data = JSON.stringify(this.format.pack(kept.sort((a, b) => a[0] - b[0])));
      const revision = createHash('sha1').update(data).digest('base64url');
      if (revision !== before.revision) await this.write(segment, { revision, data });
    }
    return former;
  }

  async clear(): Promise<void> {
    const rows = this.db.deleteFrom('catalog_index_segment').where('store_code', '=', this.store.code);
    await rows.where('name', '=', this.name).execute();
  }

  private rows() {
    const rows = this.db.selectFrom('catalog_index_segment').where('store_code', '=', this.store.code);
    return rows.where('name', '=', this.name);
  }

  private async write(segment: number, content: { revision: string; data: string }): Promise<void> {
    await this.db
      .insertInto('catalog_index_segment')
      .values({ store_code: this.store.code, name: this.name, segment, ...content })
      .onConflict((conflict) =>
        conflict
          .columns(['store_code', 'name', 'segment'])
          .doUpdateSet(({ ref }) => ({ revision: ref('excluded.revision'), data: ref('excluded.data') })),
      )
      .execute();
  }
}
