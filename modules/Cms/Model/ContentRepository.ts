import { Cache, type Context, Database, Html, inject } from 'vitrine';
import ContentStorage from './ContentStorage';
import { contentTag, type Kind, PAGES_TAG, type StoredContent, shownIn } from './content';

export interface PageLink {
  readonly identifier: string;
  readonly formerIdentifiers: readonly string[];
  readonly title: string;
  readonly url: string;
  readonly isInFooter: boolean;
}

export interface Content extends Omit<StoredContent, 'content'> {
  readonly html: Html;
}

// In an attribute the quotes are entities, so this matches only where markup may go.
const BLOCK_DIRECTIVE = /\{\{block id="([\w./-]{1,200})"\}\}/g;

/** The active pages and blocks, as a context's store shows them. */
export default class ContentRepository {
  private readonly db = inject(Database);
  private readonly cache = inject(Cache);
  private readonly storage = inject(ContentStorage);

  /** Oldest first. */
  getPageLinks(context: Context): Promise<readonly PageLink[]> {
    return this.cache.remember(context, 'cms_pages', async ({ store, dependencies }) => {
      dependencies.tag(PAGES_TAG);
      const pages = (await this.storage.read(this.db, 'page')).flatMap((page) => shownIn(store.code, page) ?? []);
      return pages.map(({ identifier, formerIdentifiers = [], title = '', isInFooter = true }) => {
        return { identifier, formerIdentifiers, title, isInFooter, url: store.url('', { _direct: identifier }) };
      });
    });
  }

  /** Its HTML has the blocks that it names in their places. Those blocks' own directives give nothing, so none can loop. */
  get(context: Context, kind: Kind, identifier: string): Promise<Content | undefined> {
    return this.cache.remember(context, contentTag(kind, identifier), async (own) => {
      const found = await this.read(own, kind, identifier);
      if (!found) return undefined;
      const { content = '', ...values } = found;
      const blocks = new Map<string, string>();
      for (const [, name = ''] of content.matchAll(BLOCK_DIRECTIVE))
        if (!blocks.has(name)) blocks.set(name, (await this.read(own, 'block', name))?.content ?? '');
      const markupOf = (_: string, name: string): string => blocks.get(name)?.replace(BLOCK_DIRECTIVE, '') ?? '';
      return { ...values, html: new Html(content.replace(BLOCK_DIRECTIVE, markupOf)) };
    });
  }

  private async read(context: Context, kind: Kind, identifier: string): Promise<StoredContent | undefined> {
    context.dependencies.tag(contentTag(kind, identifier));
    const [stored] = await this.storage.read(this.db, kind, identifier);
    return shownIn(context.store.code, stored);
  }
}
