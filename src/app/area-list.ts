import { fail } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/suggest';
import { ScopeConfig } from '../project/scope-config';
import { argument, inject } from './di/inject';
import { Routes } from './routes';
import { StoreManager } from './store';

/** One item of the `areas` argument in di.xml. */
export interface AreaDeclaration {
  /** The first segment of the area's addresses. */
  readonly frontName?: string;
  /** A configuration path whose value, if it has one, replaces `frontName`. */
  readonly frontNameSetting?: string;
  readonly maxBodyBytes?: number;
  /** As `Vitrine/admin`. Only an area with a theme can answer with pages. */
  readonly theme?: string;
  /** The controllers, as `frontName/controller/action`, for the area's bare address and for unknown ones. */
  readonly defaultRoute?: string;
  readonly noRoute?: string;
}

const KEYS = ['frontName', 'frontNameSetting', 'maxBodyBytes', 'theme', 'defaultRoute', 'noRoute', 'router'];
const SERVER_PATHS = ['static', 'media', 'health'];

/** The areas beside the storefront, which modules list in their global di.xml. */
export class AreaList {
  private readonly config = inject(ScopeConfig);
  private readonly stores = inject(StoreManager);
  private readonly storefrontRoutes = inject(Routes);
  private readonly areas = new Map(Object.entries(argument<Record<string, AreaDeclaration>>('areas', {})));
  private byFrontName = new Map<string, string>();
  private indexedFor?: object;

  constructor() {
    for (const [code, declaration] of this.areas) {
      if (!/^[a-z][a-z\d_]*$/.test(code) || ['global', 'base', 'frontend'].includes(code))
        fail(
          'area/bad-declaration',
          `An area cannot be named "${code}".`,
          undefined,
          'Use a new word in small letters.',
        );
      const unknown = Object.keys(declaration).find((key) => !KEYS.includes(key));
      if (unknown)
        fail('area/bad-declaration', `The area "${code}" has no "${unknown}".`, undefined, didYouMean(unknown, KEYS));
    }
  }

  get codes(): string[] {
    return [...this.areas.keys()];
  }

  get(code: string): AreaDeclaration {
    return this.areas.get(code) ?? fail('area/unknown', `There is no area "${code}".`);
  }

  frontNameOf(code: string): string {
    const { frontName = '', frontNameSetting } = this.get(code);
    return (frontNameSetting && this.config.values().get(frontNameSetting)) || frontName;
  }

  /** The area that answers below `/FRONT_NAME`. Every request asks, so the index is kept until a setting changes. */
  codeAt(frontName: string): string | undefined {
    const settings = this.config.values();
    if (settings !== this.indexedFor) {
      for (const code of this.codes) this.checkFrontName(code, this.frontNameOf(code));
      this.byFrontName = new Map(this.codes.map((code) => [this.frontNameOf(code), code]));
      this.indexedFor = settings;
    }
    return this.byFrontName.get(frontName);
  }

  /** Whether addresses that start with this segment belong to the server, an area, a store or a storefront route. */
  isReserved(segment: string): boolean {
    if (SERVER_PATHS.includes(segment) || this.storefrontRoutes.hasFrontName(segment)) return true;
    return this.codeAt(segment) !== undefined || this.stores.all.some((store) => store.basePath === `/${segment}/`);
  }

  /** Refuses a setting that would give an area an address that it cannot have. */
  checkSetting(path: string, value: string): void {
    for (const [code, { frontName = '', frontNameSetting }] of this.areas)
      if (frontNameSetting === path) this.checkFrontName(code, value || frontName);
  }

  private checkFrontName(code: string, name: string): void {
    const refuse = (reason: string): never =>
      fail('area/bad-front-name', `The area "${code}" cannot have the front name "${name}": ${reason}.`);
    if (!/^[\w-]{1,64}$/.test(name)) refuse('it must be 1 to 64 letters, digits, "_" and "-"');
    if (SERVER_PATHS.includes(name.toLowerCase()) || this.storefrontRoutes.hasFrontName(name))
      refuse('the storefront uses it');
    if (this.stores.all.some((store) => store.basePath === `/${name}/`)) refuse('a store has that code');
    const rival = this.codes.find((other) => other !== code && this.frontNameOf(other) === name);
    if (rival) refuse(`the area "${rival}" has it`);
  }
}
