export type PageLink =
  { readonly number: number; readonly url: string; readonly isCurrent: boolean } | { readonly isGap: true };

export interface Pagination {
  readonly previousUrl?: string;
  readonly nextUrl?: string;
  readonly pages: readonly PageLink[];
}

/** Links to the first and last pages, and to the current one and its neighbours. */
export function paginate(current: number, last: number, urlOf: (page: number) => string): Pagination {
  const link = (number: number): PageLink => ({ number, url: urlOf(number), isCurrent: number === current });
  const shown = [...new Set([1, current - 1, current, current + 1, last])].filter((page) => page >= 1 && page <= last);
  const pages = shown.flatMap((page, index): PageLink[] => {
    const skipped = page - (shown[index - 1] ?? 0) - 1;
    if (skipped === 0) return [link(page)];
    return [skipped === 1 ? link(page - 1) : { isGap: true }, link(page)];
  });
  return {
    previousUrl: current > 1 ? urlOf(current - 1) : undefined,
    nextUrl: current < last ? urlOf(current + 1) : undefined,
    pages,
  };
}
