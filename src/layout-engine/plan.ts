import type { Diagnostic, Source } from '../diagnostics/diagnostic';

/** One instruction that touched a node or an argument. */
export interface Step {
  readonly instruction: 'declare' | 'redeclare' | 'reference' | 'move' | 'remove' | 'restore' | 'argument' | 'action';
  readonly source: Source;
}

export type ArgumentMap = ReadonlyMap<string, Argument>;

/** A merged argument. Whatever needs a store or module code (translation, URLs, classes) is left to the view. */
export type Argument = { readonly history: readonly Step[] } & (
  | { readonly type: 'string'; readonly value: string; readonly translate: boolean }
  | { readonly type: 'boolean'; readonly value: boolean }
  | { readonly type: 'number'; readonly value: string }
  | { readonly type: 'null' }
  | { readonly type: 'array'; readonly items: ArgumentMap }
  | { readonly type: 'url'; readonly path: string; readonly params: ReadonlyMap<string, string> }
  | { readonly type: 'helper'; readonly className: string; readonly method: string; readonly params: readonly string[] }
  | { readonly type: 'object'; readonly className: string; readonly shared: boolean }
  | { readonly type: 'options'; readonly className: string }
);

export interface Action {
  readonly method: string;
  /** Bound by position. */
  readonly arguments: readonly Argument[];
  readonly source: Source;
}

interface NodeBase {
  /** Generated for an unnamed element. */
  readonly name: string;
  readonly isAnonymous: boolean;
  /** The name, unless the parent knows it by another. */
  readonly alias: string;
  readonly parent?: string;
  readonly children: readonly PlanNode[];
  /** Group name to the names of its members, in creation order. */
  readonly groups: ReadonlyMap<string, readonly string[]>;
  readonly display: boolean;
  /** The declaration in force. */
  readonly source: Source;
  readonly history: readonly Step[];
}

export interface BlockNode extends NodeBase {
  readonly type: 'block';
  /** Without a leading backslash. None means a plain template block. */
  readonly className?: string;
  /** The instruction that set the class. */
  readonly classSource?: Source;
  /** The `template` attribute alone; actions and arguments may still change it. */
  readonly template?: string;
  readonly ttl?: number;
  readonly arguments: ArgumentMap;
  /** In running order, without those whose `ifconfig` fails. */
  readonly actions: readonly Action[];
}

export interface ContainerNode extends NodeBase {
  readonly type: 'container';
  readonly htmlTag?: string;
  readonly htmlId?: string;
  readonly htmlClass?: string;
  readonly label?: string;
}

export type PlanNode = BlockNode | ContainerNode;

/** Why a declared element is not in the tree. With `ancestor`, it went along with `parent`. */
export interface Departure {
  readonly cause: 'removed' | 'orphaned' | 'ifconfig' | 'acl' | 'ancestor';
  readonly parent?: string;
}

export interface HeadAsset {
  /** As written. */
  readonly src: string;
  readonly element: 'css' | 'script' | 'link' | 'font';
  /** `css`, `js`, `ico`, ... */
  readonly contentType: string;
  /** A URL that is printed as it is, rather than a static file id. */
  readonly isRemote: boolean;
  /** With `src_type="controller"`: remote, but `src` is a route path that the store turns into a URL. */
  readonly isRoute?: boolean;
  /** The HTML attributes to print, without `src`, `src_type` and `order`; `media="all"` for a bare stylesheet. */
  readonly attributes: Readonly<Record<string, string>>;
  readonly source: Source;
}

export interface HeadPlan {
  /** Untranslated. */
  readonly title?: string;
  /** Without those whose content is empty. */
  readonly meta: ReadonlyMap<string, string>;
  /** In printed order. */
  readonly assets: readonly HeadAsset[];
}

/** Everything that the layout XML says about one kind of page. Immutable, and shared between requests. */
export interface Plan {
  /** Those of the handles asked for that have files. */
  readonly handles: readonly string[];
  readonly pageLayout?: string;
  /** The declarations that make the page uncacheable; none if it is cacheable. */
  readonly uncacheableBy: readonly { readonly name: string; readonly source: Source }[];
  /** Every surviving element by name, in creation order. */
  readonly nodes: ReadonlyMap<string, PlanNode>;
  /** The elements that were declared and did not survive, by name. */
  readonly departures: ReadonlyMap<string, Departure>;
  /** The parentless containers, `root` first: these are printed. */
  readonly output: readonly ContainerNode[];
  readonly head: HeadPlan;
  readonly bodyClasses: readonly string[];
  /** Without the body's `class`. */
  readonly attributes: Readonly<Record<'html' | 'head' | 'body', ReadonlyMap<string, string>>>;
  /** Worked out on first use, which parses every layout file of the theme. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface PlanRequest {
  /** The complete list, in order. */
  readonly handles: readonly string[];
  /** Wins over the XML if some layouts.xml lists it. */
  readonly pageLayout?: string;
  /** Answers `ifconfig`. */
  isSetFlag(path: string): boolean;
  /** Answers `aclResource`. Without it everything is denied, as on the storefront. */
  isAllowed?(resource: string): boolean;
}
