import { LRUCache } from 'lru-cache';
import type { TagLog } from '../../app/tag-log';
import type { SharedPages } from './shared/shared-pages';
import type { StoredPage } from './stored-page';

const MAX_BYTES = 64 * 1024 * 1024;
const REMEMBERED_PERSONAL_ADDRESSES = 2000;

/** What a render gave. It is stored if it has a `page`. */
export interface Outcome {
  readonly page?: StoredPage;
}

/** The `full_page` cache. */
export class PageCache {
  private readonly pages = new LRUCache<string, StoredPage>({
    maxSize: MAX_BYTES,
    // Half as much again, for the compressed copies.
    sizeCalculation: ({ body, facts }, key) => Math.ceil(body.length * 1.5) + facts.tags.length * 40 + key.length,
  });
  private readonly rendering = new Map<string, Promise<unknown>>();
  /** Where the last answer could not be shared, visitors should not queue behind each other. */
  private readonly personal = new LRUCache<string, true>({ max: REMEMBERED_PERSONAL_ADDRESSES });

  constructor(
    private readonly log: TagLog,
    private readonly shared?: SharedPages,
  ) {}

  get(key: string): StoredPage | undefined {
    const page = this.pages.get(key);
    return page && this.isFresh(page) ? page : undefined;
  }

  isFresh({ facts }: StoredPage): boolean {
    const now = Date.now();
    if (now < facts.renderedAt || now >= facts.expiresAt) return false;
    if (facts.version >= this.log.version) return true;
    if (this.log.changedSince(facts.version, facts.tags)) return false;
    facts.version = this.log.version;
    return true;
  }

  /** After a miss: the page that another request is rendering or another server has rendered, or else the outcome of `render`. */
  async fill<T extends Outcome>(key: string, render: () => Promise<T>): Promise<StoredPage | T> {
    const earlier = this.personal.has(key) ? undefined : this.rendering.get(key);
    if (earlier) {
      await earlier;
      const page = this.get(key);
      if (page) return page;
    }
    const outcome = this.fetchOrRender(key, render);
    const finished: Promise<unknown> = outcome
      .catch(() => {})
      .then(() => this.rendering.get(key) === finished && this.rendering.delete(key));
    this.rendering.set(key, finished);
    return outcome;
  }

  private async fetchOrRender<T extends Outcome>(key: string, render: () => Promise<T>): Promise<StoredPage | T> {
    const fetched = this.shared && !this.personal.has(key) ? await this.shared.get(key) : undefined;
    if (fetched && this.isFresh(fetched)) return this.keep(key, { page: fetched }).page;
    const outcome = this.keep(key, await render());
    // The visitor does not wait for this. It can fail only with the database, which the next request will report.
    if (outcome.page) this.shared?.set(key, outcome.page).catch(() => {});
    return outcome;
  }

  private keep<T extends Outcome>(key: string, outcome: T): T {
    if (outcome.page) {
      this.pages.set(key, outcome.page);
      this.personal.delete(key);
    } else {
      this.personal.set(key, true);
    }
    return outcome;
  }
}
