import { randomBytes } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import type { Dictionary } from '../project/dictionary';
import { Context } from './context';
import { Cookies } from './cookies';
import { Messages } from './messages';
import type { ControllerAction } from './routes';
import type { Store } from './store';
import { fillPlaceholders } from './translations';
import type { UrlParams } from './url';

export const FORM_KEY = 'form_key';

export interface RequestInput {
  readonly store: Store;
  readonly method?: string;
  /** Decoded, below the store's base path, without the leading slash. */
  readonly path?: string;
  readonly encodedPath?: string;
  readonly query?: URLSearchParams;
  readonly headers?: IncomingHttpHeaders;
  readonly form?: URLSearchParams;
  readonly uploads?: readonly (readonly [name: string, file: File])[];
  readonly body?: Buffer;
  readonly isSecure?: boolean;
  readonly vary?: Map<string, string>;
  address?(): string;
  /** Builds the addresses of an area other than the storefront. */
  url?(route: string, params: UrlParams): string;
  dictionaryFor(controllerModule: string | undefined, store: Store): Dictionary;
}

type Located = Pick<Request, 'path' | 'query' | 'registry' | 'routeParams'>;

/** One visit to one address, as controllers, blocks and view models see it. */
export class Request extends Context {
  readonly method: string;
  /** The fields of a posted form. */
  readonly form: URLSearchParams;
  readonly body?: Buffer;
  readonly cookies: Cookies;
  readonly messages: Messages;
  action?: ControllerAction;
  /** Answers `aclResource` in layouts. A guard sets it once it knows the user; without it everything is denied. */
  isAllowed?: (resource: string) => boolean;
  /** How often anything that follows from the URL was read. The block cache learns from it what varies by page. */
  urlReads = 0;
  private readonly located: Located;
  private clientReads = 0;

  constructor(private readonly input: RequestInput) {
    super(input.store, new Date(), input.vary);
    this.method = input.method ?? 'GET';
    const { path = '', query = new URLSearchParams() } = input;
    this.located = { path, query, registry: new Map(), routeParams: new Map() };
    this.form = input.form ?? new URLSearchParams();
    this.body = input.body;
    this.cookies = new Cookies(input.headers?.cookie ?? '', input.isSecure ?? false);
    this.messages = new Messages(this.cookies);
  }

  /** The address of a controller in this request's area. On the storefront it equals `store.url()`. */
  url(route = '', params?: UrlParams): string {
    return this.input.url?.(route, params ?? {}) ?? this.store.url(route, params);
  }

  /** The same request in another store, for an API that names the store in its own way. It sends no cookies. */
  forStore(store: Store): Request {
    return new Request({ ...this.input, store });
  }

  /** As `women/tops.html`: decoded, and without the store's base path or the area's front name. */
  get path(): string {
    return this.readUrl().path;
  }

  get query(): URLSearchParams {
    return this.readUrl().query;
  }

  /** Where a controller leaves the page's subject for its blocks, as `current_product`. */
  get registry(): Map<string, unknown> {
    return this.readUrl().registry;
  }

  /** From the path (`/id/7/`) or a forward. */
  get routeParams(): Map<string, string> {
    return this.readUrl().routeParams;
  }

  /** `path` as it was sent, for front controllers that must tell `%2F` from `/`. */
  get encodedPath(): string {
    const { path } = this.readUrl();
    return this.input.encodedPath ?? path;
  }

  /** A route parameter, else a form field, else a query parameter. */
  param(name: string): string | undefined {
    return this.routeParams.get(name) ?? this.form.get(name) ?? this.query.get(name) ?? undefined;
  }

  /** The files that a form sent under this name. */
  files(name: string): File[] {
    return this.input.uploads?.flatMap(([field, file]) => (field === name && file.name ? [file] : [])) ?? [];
  }

  /** A parameter that is a whole number from 0 to 2,147,483,647. */
  integerParam(name: string): number | undefined {
    const text = this.param(name) ?? '';
    return /^\d{1,10}$/.test(text) && Number(text) < 2 ** 31 ? Number(text) : undefined;
  }

  /** Whether anything about the visitor was read or set. If so, no cache will share the response. */
  get isPersonal(): boolean {
    return this.personalReads > 0;
  }

  /** How often. The block cache learns from it which markup is the visitor's own. */
  get personalReads(): number {
    return this.clientReads + this.cookies.uses;
  }

  /** The visitor's IP address, through trusted proxies. */
  get address(): string {
    this.clientReads++;
    return this.input.address?.() ?? '';
  }

  /** Whether the visitor came over HTTPS, as a trusted proxy tells. */
  get isSecure(): boolean {
    this.clientReads++;
    return this.input.isSecure ?? false;
  }

  /** As `https://shop.example`, by the client's Host header. */
  get origin(): string {
    return `${this.input.isSecure ? 'https' : 'http'}://${this.header('host') ?? 'localhost'}`;
  }

  header(name: string): string | undefined {
    this.clientReads++;
    return this.input.headers?.[name.toLowerCase()]?.toString();
  }

  /** The visitor's anti-forgery key. Asking for it makes the page personal. */
  get formKey(): string {
    const key = this.cookies.get(FORM_KEY);
    if (key) return key;
    this.cookies.set(FORM_KEY, randomBytes(16).toString('hex'), { httpOnly: false });
    return this.formKey;
  }

  get dictionary(): Dictionary {
    return this.input.dictionaryFor(this.action?.module, this.store);
  }

  /** @example request.translate('You added %1 to your shopping cart.', product.name) */
  translate(phrase: string, ...args: unknown[]): string {
    return fillPlaceholders(this.dictionary.get(phrase) ?? phrase, args, String);
  }

  private readUrl(): Located {
    this.urlReads++;
    return this.located;
  }
}
