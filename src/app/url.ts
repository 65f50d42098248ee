type Scalar = string | number | undefined | null;
type Query = Readonly<Record<string, Scalar>> | URLSearchParams;

/** Magento's URL parameters: plain keys become `/key/value/`, and `_direct` is a path that replaces the route. */
export interface UrlParams {
  readonly _query?: Query;
  readonly _fragment?: string;
  readonly _direct?: string;
  readonly [name: string]: Scalar | Query;
}

const encodeSegment = (segment: string): string => encodeURIComponent(segment.toWellFormed());

export const encodePath = (path: string): string => path.replace(/^\/+/, '').replace(/[^\w./-]+/g, encodeSegment);

function givenEntries(values: object): [string, string][] {
  return Object.entries(values).flatMap(([name, value]) =>
    value === undefined || value === null ? [] : [[name, String(value)]],
  );
}

function routePath(route: string, params: UrlParams, frontNameOf: (routeId: string) => string): string {
  const [routeId, ...rest] = route.split('/').filter(Boolean);
  if (!routeId) return '';
  const pairs = givenEntries(params).filter(([name]) => !name.startsWith('_'));
  if (pairs.length) while (rest.length < 2) rest.push('index');
  else while (rest.length <= 2 && rest.at(-1) === 'index') rest.pop();
  const path = [frontNameOf(routeId), ...rest, ...pairs.flat()].map(encodeSegment).join('/');
  return !pairs.length && path.endsWith('.html') ? path : `${path}/`;
}

/** The part of an address that follows the store's base path. */
export function buildRoutePath(route: string, params: UrlParams, frontNameOf: (routeId: string) => string): string {
  const { _direct, _query, _fragment } = params;
  const path = _direct === undefined ? routePath(route, params, frontNameOf) : encodePath(_direct);
  const query =
    _query && String(_query instanceof URLSearchParams ? _query : new URLSearchParams(givenEntries(_query)));
  return path + (query ? `?${query}` : '') + (_fragment ? `#${encodeSegment(_fragment)}` : '');
}

/** Whether a browser, sent to `url`, would stay on this site. */
export const isLocalUrl = (url: string): boolean => /^\/(?![/\\])[^\\\p{Cc}]*$/u.test(url);
