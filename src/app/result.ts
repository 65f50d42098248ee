import { fail } from '../diagnostics/diagnostic';
import type { Request } from './request';
import { isLocalUrl } from './url';

export interface PageOptions {
  /** Added after `default` and the controller's own handle. */
  readonly handles?: readonly string[];
  readonly pageLayout?: string;
  /** Already translated. Beats the `<title>` of the layout XML. */
  readonly title?: string;
  readonly meta?: Readonly<Record<string, string | undefined>>;
  readonly bodyClasses?: readonly string[];
  readonly status?: number;
  /** The name of one block or container, to answer with its markup alone. */
  readonly only?: string;
}

export interface RawOptions {
  readonly status?: number;
  readonly contentType?: string;
  readonly headers?: Readonly<Record<string, string>>;
}

export type PageResult = { readonly kind: 'page' } & PageOptions;
export type RawResult = { readonly kind: 'raw'; readonly body: string | Uint8Array } & RawOptions;
export type Result =
  | PageResult
  | RawResult
  | { readonly kind: 'forward'; readonly route: string; readonly params: Readonly<Record<string, string | number>> }
  | { readonly kind: 'notFound' };

/**
 * What a controller answers with.
 *
 * @example return Result.page({ title: post.title });
 */
export const Result = {
  page: (options: PageOptions = {}): Result => ({ kind: 'page', ...options }),

  raw: (body: string | Uint8Array, options: RawOptions = {}): RawResult => ({ kind: 'raw', body, ...options }),

  json: (data: unknown, status = 200): RawResult =>
    Result.raw(JSON.stringify(data ?? null), { status, contentType: 'application/json; charset=utf-8' }),

  /** `url` must be on this site, as `store.url()` makes it, unless `isExternal` says otherwise. */
  redirect(url: string, { status = 302, isExternal = false } = {}): Result {
    if (!isExternal && !isLocalUrl(url)) {
      const remedy = 'Build the address with store.url(), or pass { isExternal: true } for one that you trust.';
      fail('http/foreign-redirect', `Refused to redirect to "${url}".`, undefined, remedy);
    }
    return Result.raw('', { status, headers: { Location: url.toWellFormed().replace(/[^\x21-\x7e]+/g, encodeURI) } });
  },

  /** Lets the controller at `frontName/controller/action` answer, at the same address. */
  forward: (route: string, params: Readonly<Record<string, string | number>> = {}): Result => ({
    kind: 'forward',
    route,
    params,
  }),

  /** The themed 404 page. */
  notFound: (): Result => ({ kind: 'notFound' }),
};

/** The default export of `Controller/NAME/ACTION.ts`. One instance serves every request. */
export interface Controller {
  /** `['GET']` unless stated; GET includes HEAD. */
  readonly methods?: readonly string[];
  /** For webhooks that prove their sender in another way. */
  readonly acceptsCrossSitePosts?: boolean;
  execute(request: Request): Result | Promise<Result>;
}

/** Claims addresses that no routes.xml does. Listed in di.xml, under `routerList` of `Magento\Framework\App\RouterList`. */
export interface Router {
  match(request: Request): Result | undefined | Promise<Result | undefined>;
}

/**
 * Runs around every controller of an area, forwarded ones included. Listed in the area's di.xml, under `guards` of
 * `Magento\Framework\App\GuardList`.
 */
export interface ControllerGuard {
  around(request: Request, controller: Controller, proceed: () => Promise<Result>): Result | Promise<Result>;
}

/**
 * Answers all of an area's requests in place of routes.xml, whatever their method or origin. It is the area's
 * preference for `Magento\Framework\App\FrontControllerInterface`.
 */
export interface FrontController {
  dispatch(request: Request): Result | Promise<Result>;
  /** Words a refusal or failure that the server has met, in place of the HTML error page. */
  refuse?(status: number, message: string): RawResult;
}
