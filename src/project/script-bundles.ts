// What a deploy writes and a page links to. Paths are below a theme's static folder.

export const BUNDLE_FOLDER = 'js/bundle/';
/** RequireJS with its hooks and configuration, for pages that have no bundles. */
export const LOADER = `${BUNDLE_FOLDER}loader.js`;
/** The loader, with the modules that every page needs. */
export const SHARED_BUNDLE = `${BUNDLE_FOLDER}shared.js`;
export const BUNDLE_INDEX = `${BUNDLE_FOLDER}index.json`;

export interface BundleIndex {
  /** The files inside the shared bundle. */
  readonly shared: readonly string[];
  /** Fullest first. A page takes the first that has one of its handles. */
  readonly pages: readonly PageBundle[];
}

export interface PageBundle {
  readonly path: string;
  readonly handles: readonly string[];
  readonly files: readonly string[];
}
