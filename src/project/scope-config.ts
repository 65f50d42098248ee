import { fail } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/suggest';
import { childNamed, type XmlElement } from '../formats/xml';
import { mergeModuleXml } from './merge-xml';
import type { Project } from './project';

export const SCOPES = ['default', 'websites', 'stores'] as const;
export type Scope = (typeof SCOPES)[number];

export interface ConfigEntry {
  readonly scope: Scope;
  /** The website's or store's code; empty in the default scope. */
  readonly code: string;
  readonly path: string;
  readonly value: string;
}

/** One path in one scope. */
export type ConfigKey = Omit<ConfigEntry, 'value'>;

export interface ConfigState {
  readonly value?: string;
  /** What the scope has without a value in the database. */
  readonly fallback?: string;
  readonly isStored: boolean;
  /** Whether the environment sets it in this very scope, so that storing a value changes nothing. */
  readonly isFixed: boolean;
}

export type Environment = Readonly<Record<string, string | undefined>>;

function leaves(element: XmlElement | undefined, prefix = ''): [string, string][] {
  return (element?.children ?? []).flatMap((child): [string, string][] =>
    child.children.length ? leaves(child, `${prefix}${child.name}/`) : [[prefix + child.name, child.text]],
  );
}

const entriesOf = (scope: Scope, code: string, values: [string, string][]): ConfigEntry[] =>
  values.map(([path, value]) => ({ scope, code, path, value }));

function fileEntries(project: Project): ConfigEntry[] {
  const xml = mergeModuleXml(project, 'config.xml');
  const { system } = project.settings;
  return [
    ...entriesOf('default', '', [...leaves(childNamed(xml, 'default')), ...Object.entries(system.default)]),
    ...(['websites', 'stores'] as const).flatMap((scope) => [
      ...(childNamed(xml, scope)?.children ?? []).flatMap((owner) => entriesOf(scope, owner.name, leaves(owner))),
      ...Object.entries(system[scope]).flatMap(([code, values]) => entriesOf(scope, code, Object.entries(values))),
    ]),
  ];
}

function environmentEntries(environment: Environment): ConfigEntry[] {
  return Object.entries(environment).flatMap(([variable, value = '']) => {
    const [prefix, scopeName, ...rest] = variable.toLowerCase().split('__');
    const scope = SCOPES.find((name) => name === scopeName);
    if (prefix !== 'config' || !scope) return [];
    const code = scope === 'default' ? '' : (rest.shift() ?? '');
    return [{ scope, code, path: rest.join('/'), value }];
  });
}

/**
 * Settings by path. A store inherits from its website, and that from the default scope. Within a scope the
 * environment beats the database, which beats app/etc/config.json, which beats the modules' config.xml.
 */
export class ScopeConfig {
  private readonly fromFiles: readonly ConfigEntry[];
  private readonly resolved: Record<Scope, Map<string, ReadonlyMap<string, string>>> = {
    default: new Map(),
    websites: new Map(),
    stores: new Map(),
  };
  private stored: readonly ConfigEntry[] = [];
  readonly fromEnvironment: readonly ConfigEntry[];

  constructor(
    private readonly project: Project,
    environment: Environment = process.env,
  ) {
    this.fromFiles = fileEntries(project);
    this.fromEnvironment = environmentEntries(environment);
  }

  /** Takes the values kept in the database. */
  useStored(entries: readonly ConfigEntry[]): void {
    this.stored = entries;
    for (const scope of SCOPES) this.resolved[scope].clear();
  }

  /** Every value in force in a scope, inherited ones included. */
  values(scope: Scope = 'default', code = ''): ReadonlyMap<string, string> {
    let values = this.resolved[scope].get(code);
    if (!values) {
      const own = [...this.fromFiles, ...this.stored, ...this.fromEnvironment].filter(
        (entry) => entry.scope === scope && entry.code === code,
      );
      values = new Map([...this.inherited(scope, code), ...own.map(({ path, value }) => [path, value] as const)]);
      this.resolved[scope].set(code, values);
    }
    return values;
  }

  stateOf({ scope, code, path }: ConfigKey): ConfigState {
    const ownIn = (entries: readonly ConfigEntry[]): string | undefined =>
      entries.findLast((entry) => entry.path === path && entry.scope === scope && entry.code === code)?.value;
    const fixed = ownIn(this.fromEnvironment);
    return {
      value: this.values(scope, code).get(path),
      fallback: fixed ?? ownIn(this.fromFiles) ?? this.inherited(scope, code).get(path),
      isStored: ownIn(this.stored) !== undefined,
      isFixed: fixed !== undefined,
    };
  }

  private inherited(scope: Scope, code: string): ReadonlyMap<string, string> {
    if (scope === 'default') return new Map();
    const { stores } = this.project.settings;
    const codes = scope === 'stores' ? Object.keys(stores) : Object.values(stores).map((store) => store.website);
    if (!codes.includes(code)) {
      const remedy = didYouMean(code, codes) ?? `Known codes: ${[...new Set(codes)].join(', ')}.`;
      fail('config/unknown-scope', `There is no ${scope.slice(0, -1)} with the code "${code}".`, undefined, remedy);
    }
    return scope === 'stores' ? this.values('websites', stores[code]?.website) : this.values();
  }
}

/** Magento's reading of a flag: anything but missing, empty and `0` is on. */
export const isFlagSet = (value: string | undefined): boolean => Boolean(value) && value !== '0';
