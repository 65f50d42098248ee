// What many types' values are made of.

import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import type { Request } from 'vitrine';

export const MAX_PAGE_SIZE = 300;

export interface EqualFilter {
  readonly eq?: string | null;
  readonly in?: readonly (string | null)[] | null;
}

export interface Paging {
  readonly pageSize?: number | null;
  readonly currentPage?: number | null;
}

/** @example toUid('configurable', 93, 49) */
export const toUid = (...parts: (string | number)[]): string => Buffer.from(parts.join('/')).toString('base64');

export const fromUid = (uid: string): string[] => Buffer.from(uid, 'base64').toString().split('/');

/** Nothing if the filter is not given. */
export function wantedValues(filter: EqualFilter | null | undefined): string[] | undefined {
  if (typeof filter?.eq !== 'string' && !filter?.in) return undefined;
  const values = [filter.eq, ...(filter.in ?? [])].filter((value) => typeof value === 'string');
  if (values.length > MAX_PAGE_SIZE) throw new ServiceError('input', `A filter has at most ${MAX_PAGE_SIZE} values.`);
  return values;
}

export function readPaging({ pageSize, currentPage }: Paging): { page: number; pageSize: number } {
  const paging = { page: currentPage ?? 1, pageSize: pageSize ?? 20 };
  if (paging.page < 1) throw new ServiceError('input', 'currentPage value must be greater than 0.');
  if (paging.pageSize < 1 || paging.pageSize > MAX_PAGE_SIZE)
    throw new ServiceError('input', `pageSize value must be from 1 to ${MAX_PAGE_SIZE}.`);
  return paging;
}

/** `total_count` and `page_info`. Refuses a page past the last. */
export function pageFacts({ page, pageSize }: { page: number; pageSize: number }, total: number) {
  const pages = Math.ceil(total / pageSize);
  if (total && page > pages)
    throw new ServiceError('input', `currentPage value ${page} is past the ${pages} page(s) that there are.`);
  return { total_count: total, page_info: { current_page: page, page_size: pageSize, total_pages: pages } };
}

/** Clients of the API live elsewhere, so their addresses need the shop's origin. */
export function absoluteUrl(request: Request, url: string): string {
  if (!url.startsWith('/') || url.startsWith('//')) return url;
  return (request.store.config('web/unsecure/base_url') || request.origin).replace(/\/$/, '') + url;
}
