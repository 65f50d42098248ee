import type { IncomingMessage } from 'node:http';
import type { Application } from '../app/application';
import { CACHE_TYPES, CONFIG_TAG } from '../app/cache-types';
import { MESSAGES_COOKIE } from '../app/cookies';
import type { Request } from '../app/request';
import type { StaticRelease } from '../view/page';
import { Answerer } from './answer';
import { Clients } from './client';
import { isInMaintenance, refuseUnlessExempt } from './maintenance';
import { giveBack } from './page-bytes';
import { sharedPageHeaders } from './page-cache/cdn';
import { withoutTracking } from './page-cache/page-address';
import { PageCache } from './page-cache/page-cache';
import { purgeFrontCaches } from './page-cache/purger';
import type { SharedPages } from './page-cache/shared/shared-pages';
import { StoredPage } from './page-cache/stored-page';
import { VARY_COOKIE, type VaryCookie, varyText } from './page-cache/vary-cookie';
import { readRequest } from './read-request';
import { HTML, type Reply } from './reply';

const DEFAULT_TTL_SECONDS = 86_400;
const VARY_COOKIE_SECONDS = 30 * 86_400;

/** All that a shared page may depend on, apart from the data that its tags name. */
interface Visit {
  readonly url: string;
  readonly vary: string;
  readonly release?: string;
  /** Whether this visitor may be given a shared page, and whether theirs may be given to others. */
  readonly mayShare: boolean;
}

/** Answers the requests of the frontend area, from the page cache where it can. */
export class Storefront {
  private readonly answerer: Answerer;
  private readonly clients: Clients;
  private readonly pages: PageCache;

  constructor(
    private readonly app: Application,
    private readonly staticRelease: StaticRelease,
    private readonly varyCookie: VaryCookie,
    sharedPages?: SharedPages,
  ) {
    this.answerer = new Answerer(app);
    this.clients = new Clients(app.deployment.trustedProxies);
    this.pages = new PageCache(app.tagLog, sharedPages);
  }

  async reply(incoming: IncomingMessage): Promise<Reply> {
    const visit = this.visitOf(incoming);
    if (!visit.mayShare || !this.app.usesCache('full_page')) return (await this.render(incoming, visit, false)).reply;

    const key = `${visit.release} ${visit.vary} ${visit.url}`;
    const found = this.pages.get(key) ?? (await this.pages.fill(key, () => this.render(incoming, visit, true)));
    return found instanceof StoredPage ? this.sharedReply(found, visit, 'HIT', 'cache;desc=HIT') : found.reply;
  }

  private visitOf(incoming: IncomingMessage): Visit {
    const { method, url = '/', headers } = incoming;
    const isClosed = isInMaintenance(this.app.config);
    if (isClosed) refuseUnlessExempt(this.app.config, this.clients.addressOf(incoming));
    const isPlainRead = (method === 'GET' || method === 'HEAD') && !('body' in incoming && incoming.body);
    return {
      url: withoutTracking(url),
      vary: this.varyCookie.read(headers.cookie),
      release: this.staticRelease.version(),
      mayShare: isPlainRead && !isClosed && !headers.cookie?.includes(`${MESSAGES_COOKIE}=`),
    };
  }

  private async render(
    incoming: IncomingMessage,
    visit: Visit,
    wantsPage: boolean,
  ): Promise<{ reply: Reply; page?: StoredPage }> {
    const { app } = this;
    const { version } = app.tagLog;
    const request = await readRequest(app, incoming, { ...visit, clients: this.clients });
    // One release for the whole page, even if a deploy lands meanwhile.
    const answer = await this.answerer.answer(request, {
      version: () => visit.release,
      integrity: (path) => this.staticRelease.integrity(path, visit.release),
    });
    this.rememberVary(request, visit);
    if (incoming.method !== 'GET') await purgeFrontCaches(app);

    const { status = 200, contentType = 'text/plain; charset=utf-8' } = answer;
    const body = typeof answer.body === 'string' ? Buffer.from(answer.body) : answer.body;
    const timing = Object.entries(answer.timings)
      .map(([phase, ms]) => `${phase};dur=${ms.toFixed(2)}`)
      .join(', ');
    const isShareable = answer.isCacheable && !request.isPersonal;
    if (wantsPage && isShareable && status === 200) {
      const page = this.toStoredPage(Buffer.from(body), request, version);
      // A purge that was sent while this page rendered has already passed the caches in front.
      if (app.deployment.purgeUrls.length) await app.refresh();
      if (this.pages.isFresh(page)) {
        giveBack(body);
        return { page, reply: this.sharedReply(page, visit, 'MISS', timing) };
      }
    }
    const headers = {
      'Cache-Control': request.isPersonal ? 'private, no-store' : 'private, no-cache',
      'X-Magento-Cache-Debug': isShareable ? 'MISS' : 'UNCACHEABLE',
      'Server-Timing': timing,
      'Set-Cookie': [...request.cookies.outgoing.values()],
      ...answer.headers,
    };
    return { reply: { status, contentType, headers, body } };
  }

  private rememberVary({ vary, cookies }: Request, visit: Visit): void {
    const text = varyText(vary);
    if (text === visit.vary) return;
    if (text) cookies.set(VARY_COOKIE, this.varyCookie.sign(text), { maxAge: VARY_COOKIE_SECONDS });
    else cookies.delete(VARY_COOKIE);
  }

  private toStoredPage(body: Uint8Array, { now, dependencies, store }: Request, version: number): StoredPage {
    const lifetime = (Number(store.config('system/full_page_cache/ttl')) || DEFAULT_TTL_SECONDS) * 1000;
    dependencies.tag(CONFIG_TAG, CACHE_TYPES.full_page.tag, CACHE_TYPES.block_html.tag);
    dependencies.expireAt(Number(now) + lifetime);
    return new StoredPage(body, {
      tags: [...dependencies.tags],
      renderedAt: Number(now),
      expiresAt: dependencies.expiresAt,
      version,
    });
  }

  private sharedReply(page: StoredPage, visit: Visit, state: 'HIT' | 'MISS', timing: string): Reply {
    const headers = sharedPageHeaders(page.facts, this.app.deployment.purgeUrls.length > 0);
    headers.ETag = page.etag;
    headers['X-Magento-Cache-Debug'] = state;
    headers['Server-Timing'] = timing;
    // A cache in front that ignores the vary cookie must still never give a customer group's page to others.
    if (visit.vary) headers.Vary = 'Accept-Encoding, Cookie';
    return { status: 200, contentType: HTML, headers, body: page.body, encoded: (encoding) => page.encoded(encoding) };
  }
}
