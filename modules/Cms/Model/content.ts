export type Kind = 'page' | 'block';

/** What a store view can override. */
export interface ContentValues {
  title?: string;
  /** HTML, cleaned when it was saved. */
  content?: string;
  metaTitle?: string;
  metaDescription?: string;
  isActive?: boolean;
  isInFooter?: boolean;
}

/** A page or a block as it is stored. */
export interface ContentData extends ContentValues {
  id?: number;
  /** A page's address, as `about/us`, or the name that places a block. */
  identifier: string;
  /** The addresses that now redirect to a page. */
  formerIdentifiers?: string[];
  /** In UTC. */
  updatedAt?: string;
  /** By store code. */
  stores?: Record<string, ContentValues>;
}

export type StoredContent = ContentData & { id: number };

/** With a store's values laid over the shared ones; nothing if that store does not show it. */
export function shownIn(storeCode: string, stored?: StoredContent): StoredContent | undefined {
  const shown = stored && { ...stored, ...stored.stores?.[storeCode] };
  return shown?.isActive === false ? undefined : shown;
}

/** Invalidated when the address, title or status of any page changes. */
export const PAGES_TAG = 'cms_p';

export const contentTag = (kind: Kind, identifier: string): string => `cms_${kind}_${identifier}`;
