import type { Source } from '../diagnostics/diagnostic';

export interface Module {
  /** As `Acme_Hello`. */
  readonly name: string;
  readonly path: string;
  /** The modules that load before this one. */
  readonly sequence: readonly string[];
  readonly source: Source;
}

export interface Theme {
  /** As `Acme/shop`. */
  readonly code: string;
  readonly area: string;
  readonly title: string;
  readonly path: string;
  readonly parent?: { readonly code: string; readonly source: Source };
  readonly source: Source;
}

export interface LanguagePack {
  readonly locale: string;
  readonly path: string;
  readonly sortOrder: number;
}

/** What lies under every module and theme. */
export interface BaseLayer {
  /** Shaped like a module's `view/` folder: `{base,AREA}/{layout,page_layout,layouts.xml}`. */
  readonly layout?: string;
  readonly templates?: string;
  /** Published at the root of each theme's static folder; earlier folders win. */
  readonly web: readonly string[];
  /** Files of npm packages that lie under `web`, by published path. */
  readonly libraries?: ReadonlyMap<string, string>;
}
