import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fail } from '../diagnostics/diagnostic';
import { didYouMean } from '../diagnostics/suggest';
import { isRecord, type JsonFile, readJson } from '../formats/json';
import { writeFileAtomically } from '../formats/write-file';

export type ConfigValues = Readonly<Record<string, string>>;

/** app/etc/config.json: what a project keeps under version control. */
export interface Settings {
  /** A module that is not listed is enabled. */
  readonly modules: Readonly<Record<string, boolean>>;
  /** By code. The first is the default store. */
  readonly stores: Readonly<Record<string, { readonly name: string; readonly website: string }>>;
  readonly system: {
    readonly default: ConfigValues;
    readonly websites: Readonly<Record<string, ConfigValues>>;
    readonly stores: Readonly<Record<string, ConfigValues>>;
  };
}

type Path = readonly string[];

const DEFAULT_STORES = { default: { name: 'Default Store View', website: 'base' } };

export const settingsFile = (root: string): string => join(root, 'app/etc/config.json');

function parseSettings(json: JsonFile): Settings {
  const refuse = (path: Path, problem: string, remedy?: string): never =>
    fail(
      'project/bad-setting',
      `${path.length ? `"${path.join('.')}"` : 'The file'} ${problem}.`,
      json.sourceOf(path),
      remedy,
    );

  const objectAt = (path: Path, keys?: readonly string[]): Record<string, unknown> => {
    const value = path.length ? (objectAt(path.slice(0, -1))[path.at(-1) ?? ''] ?? {}) : json.value;
    if (!isRecord(value)) return refuse(path, 'must be an object');
    const unknown = keys && Object.keys(value).find((key) => !keys.includes(key));
    if (keys && unknown)
      refuse([...path, unknown], 'is not known', didYouMean(unknown, keys) ?? `Use ${keys.join(', ')}.`);
    return value;
  };
  const each = <T>(path: Path, read: (path: Path, value: unknown) => T): Record<string, T> =>
    Object.fromEntries(Object.entries(objectAt(path)).map(([key, value]) => [key, read([...path, key], value)]));
  const scalar = (path: Path, value: unknown): string => {
    if (typeof value === 'boolean') return value ? '1' : '0';
    return typeof value === 'string' || typeof value === 'number'
      ? String(value)
      : refuse(path, 'must be text or a number');
  };
  const code = (path: Path, value: string): string =>
    /^[a-z][a-z0-9_]*$/.test(value) ? value : refuse(path, 'must be a code of small letters, digits and "_"');

  objectAt([], ['modules', 'stores', 'system']);
  objectAt(['system'], ['default', 'websites', 'stores']);
  const declaredStores = each(['stores'], (path) => {
    const { name = path[1], website = 'base' } = objectAt(path, ['name', 'website']);
    code(path, path[1] ?? '');
    return { name: scalar([...path, 'name'], name), website: code([...path, 'website'], String(website)) };
  });
  const stores = Object.keys(declaredStores).length ? declaredStores : DEFAULT_STORES;
  const websiteCodes = Object.values(stores).map((store) => store.website);
  objectAt(['system', 'stores'], Object.keys(stores));
  objectAt(['system', 'websites'], websiteCodes);
  return {
    modules: each(['modules'], (path, value) =>
      /^[01]$/.test(scalar(path, value)) ? scalar(path, value) === '1' : refuse(path, 'must be true or false'),
    ),
    stores,
    system: {
      default: each(['system', 'default'], scalar),
      websites: each(['system', 'websites'], (path) => each(path, scalar)),
      stores: each(['system', 'stores'], (path) => each(path, scalar)),
    },
  };
}

export function readSettings(file: string): Settings {
  return parseSettings(existsSync(file) ? readJson(file) : { value: {}, sourceOf: () => ({ file, line: 1 }) });
}

export function writeSettings(root: string, settings: Settings): void {
  writeFileAtomically(settingsFile(root), `${JSON.stringify(settings, null, 2)}\n`);
}
