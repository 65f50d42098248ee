import {
  type FormProvider,
  type GridProvider,
  numericId,
  type Row,
  type Submission,
} from 'Vitrine_ServiceContract/Model/admin';
import { readProperties, refuse, scopeIn, writeProperties } from 'Vitrine_ServiceContract/Model/admin-values';
import { argument, Database, inject, type Request } from 'vitrine';
import ContentStorage from '../ContentStorage';
import ContentWriter from '../ContentWriter';
import { type ContentData, type ContentValues, type Kind, shownIn } from '../content';

const PROPERTIES = {
  texts: ['title', 'identifier', 'content', 'metaTitle', 'metaDescription'],
  flags: ['isActive', 'isInFooter'],
};

/** The grid and form of pages, or with the argument `kind` of blocks. */
export default class Contents implements GridProvider, FormProvider {
  private readonly kind = argument<Kind>('kind', 'page');
  private readonly db = inject(Database);
  private readonly storage = inject(ContentStorage);
  private readonly writer = inject(ContentWriter);

  async getAll(): Promise<Row[]> {
    const all = await this.storage.read(this.db, this.kind);
    return all.map((one) => ({ ...readProperties(one, PROPERTIES), id: one.id, updatedAt: one.updatedAt }));
  }

  async load(request: Request, id: string, store?: string): Promise<Row | undefined> {
    const [stored] = await this.storage.read(this.db, this.kind, numericId(id));
    if (!stored) return undefined;
    if (store) return readProperties(stored.stores?.[store] ?? {}, PROPERTIES, true);
    const hasPage = this.kind === 'page' && shownIn(request.store.code, stored);
    const storefront_url = hasPage ? request.store.url('', { _direct: stored.identifier }) : '';
    return { ...readProperties(stored, PROPERTIES), storefront_url };
  }

  save({ now }: Request, { id, store, changes }: Submission): Promise<number> {
    return this.db.transaction().execute(async (transaction) => {
      const found: ContentData[] = id
        ? await this.storage.read(transaction, this.kind, numericId(id))
        : [{ identifier: '' }];
      const data = found[0] ?? refuse(undefined, 'That is no longer possible.');
      writeProperties(scopeIn<ContentValues>(data, store), PROPERTIES, changes);
      data.updatedAt = now.toISOString().slice(0, 19).replace('T', ' ');
      return this.writer.save(transaction, this.kind, data);
    });
  }

  delete(_request: Request, ids: readonly string[]): Promise<number> {
    return this.db.transaction().execute(async (transaction) => {
      let count = 0;
      for (const id of ids) if (await this.writer.delete(transaction, this.kind, numericId(id))) count++;
      return count;
    });
  }
}
