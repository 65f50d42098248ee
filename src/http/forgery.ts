import { timingSafeEqual } from 'node:crypto';
import { FORM_KEY, type Request } from '../app/request';

function hasOwnFormKey(request: Request): boolean {
  const [sent, expected] = [request.param(FORM_KEY), request.cookies.get(FORM_KEY)].map((key) =>
    Buffer.from(key ?? ''),
  );
  return Boolean(sent?.length && sent.length === expected?.length && timingSafeEqual(sent, expected));
}

/**
 * Whether a request that changes something was made by one of the shop's own pages.
 *
 * A shared, cached page cannot hold a visitor's form key, and must work with scripts off. So the browser's word on
 * where the request came from decides: pages cannot forge those headers. The form key is for clients that send none.
 */
export function comesFromThisSite(request: Request): boolean {
  const site = request.header('sec-fetch-site');
  if (site) return site === 'same-origin' || site === 'none';
  const origin = request.header('origin') ?? request.header('referer');
  if (!origin || origin === 'null') return hasOwnFormKey(request);
  return URL.canParse(origin) && new URL(origin).host === request.header('host');
}
