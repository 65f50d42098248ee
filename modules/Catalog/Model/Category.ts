import type { Html } from 'vitrine';

/** An active category as one store shows it. */
export default interface Category {
  readonly id: number;
  readonly parentId?: number;
  /** From the top level down to its parent, without the root: its breadcrumbs. */
  readonly ancestors: readonly Category[];
  readonly children: readonly Category[];
  readonly name: string;
  readonly urlKey: string;
  /** As `women/tops`. */
  readonly urlPath: string;
  readonly url: string;
  readonly description: Html;
  /** Absent if the file does not exist. `path` is below pub/media. */
  readonly image?: { readonly path: string; readonly url: string };
  readonly metaTitle?: string;
  readonly metaDescription?: string;
  readonly position: number;
  readonly isInMenu: boolean;
  /** Whether it also lists the products of its descendants. */
  readonly isAnchor: boolean;
}

export interface CategoryTree {
  /** The children of the store's root. */
  readonly topLevel: readonly Category[];
  /** The root has no page, and is not in `byId`. */
  readonly rootId?: number;
  readonly byId: ReadonlyMap<number, Category>;
}

export interface CategoryValues {
  name?: string;
  urlKey?: string;
  description?: string;
  /** Below pub/media/catalog/category, as `/gifts.jpg`. */
  image?: string;
  metaTitle?: string;
  metaDescription?: string;
  position?: number;
  isActive?: boolean;
  isInMenu?: boolean;
  isAnchor?: boolean;
}

/** A category as it is stored and written. */
export interface CategoryData extends CategoryValues {
  id?: number;
  parentId?: number;
  name: string;
  /** By store code. */
  stores?: Record<string, CategoryValues>;
}
