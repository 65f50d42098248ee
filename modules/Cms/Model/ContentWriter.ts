import DescriptionSanitizer from 'Magento_Catalog/Model/DescriptionSanitizer';
import { toUrlKey } from 'Magento_Catalog/Model/url-paths';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { AreaList, Cache, inject, type Queryable } from 'vitrine';
import ContentStorage from './ContentStorage';
import { type ContentData, type ContentValues, contentTag, type Kind, PAGES_TAG } from './content';

const MAX_FORMER_ADDRESSES = 20;
const IDENTIFIERS = {
  page: /^[\p{L}\p{N}][\p{L}\p{N}\p{M}_.-]*(\/[\p{L}\p{N}][\p{L}\p{N}\p{M}_.-]*)*$/u,
  block: /^\w[\w.-]*$/,
};

const refusal = (phrase: string, identifier: string) => new ServiceError('input', phrase, { identifier }, 'identifier');

/** What the list of pages shows, and with it every page's footer. */
function listed(page?: ContentData): string {
  const views: ContentValues[] = page ? [page, ...Object.values(page.stores ?? {})] : [];
  return JSON.stringify([
    page?.identifier,
    views.map(({ title, isActive, isInFooter }) => [title, isActive, isInFooter]),
  ]);
}

/** The one way to write pages and blocks. */
export default class ContentWriter {
  private readonly storage = inject(ContentStorage);
  private readonly sanitizer = inject(DescriptionSanitizer);
  private readonly areas = inject(AreaList);
  private readonly cache = inject(Cache);

  /** Gives the id. Without an identifier, one is made from the title. */
  async save(transaction: Queryable, kind: Kind, data: ContentData): Promise<number> {
    const [before] = data.id ? await this.storage.read(transaction, kind, data.id) : [];
    const identifier = (data.identifier || toUrlKey(data.title ?? '')).normalize();
    const saved = { ...structuredClone(data), identifier };
    if (identifier !== before?.identifier) await this.checkIdentifier(transaction, kind, identifier);
    if (kind === 'page' && before && identifier !== before.identifier)
      saved.formerIdentifiers = [before.identifier, ...(before.formerIdentifiers ?? [])].slice(0, MAX_FORMER_ADDRESSES);
    for (const values of [saved, ...Object.values(saved.stores ?? {})])
      values.content &&= this.sanitizer.sanitize(values.content);
    const id = await this.storage.write(transaction, kind, saved);
    await this.invalidate(transaction, kind, before, saved);
    return id;
  }

  /** Gives whether it existed. */
  async delete(transaction: Queryable, kind: Kind, id: number): Promise<boolean> {
    const [before] = await this.storage.read(transaction, kind, id);
    if (!before) return false;
    await this.storage.delete(transaction, id);
    await this.invalidate(transaction, kind, before);
    return true;
  }

  private async checkIdentifier(db: Queryable, kind: Kind, identifier: string): Promise<void> {
    if (identifier.length > 200 || !IDENTIFIERS[kind].test(identifier))
      throw refusal('Use letters, digits and hyphens, as about-us.', identifier);
    const rewrites = db.selectFrom('url_rewrite').select('entity_id').where('request_path', '=', identifier);
    const isAddressTaken =
      kind === 'page' && (this.areas.isReserved(identifier.split('/')[0] ?? '') || (await rewrites.executeTakeFirst()));
    if (isAddressTaken || (await this.storage.read(db, kind, identifier)).length)
      throw refusal('"%identifier" is taken.', identifier);
  }

  private invalidate(transaction: Queryable, kind: Kind, before?: ContentData, after?: ContentData): Promise<void> {
    const tags = [before, after].flatMap((data) => (data ? contentTag(kind, data.identifier) : []));
    if (kind === 'page' && listed(before) !== listed(after)) tags.push(PAGES_TAG);
    return this.cache.invalidate(new Set(tags), transaction);
  }
}
