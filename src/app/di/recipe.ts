import { fail, type Source } from '../../diagnostics/diagnostic';
import { isTrue, type XmlElement } from '../../formats/xml';
import { mergeElements } from '../../project/merge-xml';
import type { Class, ClassLookup } from '../code/class-lookup';
import { bySortOrder } from './di-argument';
import type { DiConfig, Redirection } from './di-config';

/** What di.xml says about building one class or virtual type. */
export interface Recipe {
  /** After preferences. Shared instances are kept under it. */
  readonly identity: string | Class;
  readonly type: Class;
  readonly arguments: ReadonlyMap<string, XmlElement>;
  /** The enabled ones, in `sortOrder`. */
  readonly plugins: readonly XmlElement[];
  readonly shared: boolean;
}

/** The names passed on the way from `name` to where the redirections end. */
function follow(name: string, redirections: ReadonlyMap<string, Redirection>): string[] {
  const trail = [name];
  for (let next = redirections.get(name); next && next.type !== trail.at(-1); next = redirections.get(next.type)) {
    if (trail.includes(next.type))
      fail('di/cycle', `di.xml goes in a circle: ${[...trail, next.type].join(' -> ')}.`, next.source);
    trail.push(next.type);
  }
  return trail;
}

function ancestry(type: Class, classes: ClassLookup): string[] {
  const names: string[] = [];
  for (let ancestor = type; typeof ancestor === 'function'; ancestor = Object.getPrototypeOf(ancestor)) {
    const name = classes.nameOf(ancestor);
    if (name) names.unshift(name);
  }
  return names;
}

function recipeOf(identity: string | Class, type: Class, lineage: readonly string[], config: DiConfig): Recipe {
  // TypeScript's interfaces leave no trace, so a class counts as every name whose preference leads to it.
  const preferredAs = [...config.preferences.keys()].filter((name) =>
    follow(name, config.preferences).some((step) => lineage.includes(step)),
  );
  const names = [...preferredAs.filter((name) => !lineage.includes(name)), ...lineage];
  const configs = names.flatMap((name) => config.types.get(name) ?? []);
  const merged = configs
    .flatMap((entry) => entry.arguments ?? [])
    .reduce<XmlElement | undefined>(mergeElements, undefined);
  const plugins = new Map<string | undefined, XmlElement>();
  for (const plugin of configs.flatMap((entry) => entry.plugins)) {
    plugins.set(plugin.attributes.name, mergeElements(plugins.get(plugin.attributes.name), plugin));
  }
  return {
    identity,
    type,
    arguments: new Map(merged?.children.map((element) => [element.attributes.name ?? '', element])),
    plugins: bySortOrder([...plugins.values()].filter((plugin) => !isTrue(plugin.attributes.disabled))),
    shared: configs.findLast((entry) => entry.shared !== undefined)?.shared ?? true,
  };
}

export function findRecipe(wanted: string | Class, config: DiConfig, classes: ClassLookup, askedAt?: Source): Recipe {
  if (typeof wanted !== 'string') {
    const name = classes.nameOf(wanted);
    return name
      ? findRecipe(name, config, classes, askedAt)
      : recipeOf(wanted, wanted, ancestry(wanted, classes), config);
  }
  const preferred = follow(wanted, config.preferences);
  const identity = preferred.at(-1) ?? wanted;
  const virtual = follow(identity, config.virtualTypes);
  const className = virtual.pop() ?? identity;
  const lastStep = config.virtualTypes.get(virtual.at(-1) ?? '') ?? config.preferences.get(preferred.at(-2) ?? '');
  const type = classes.get(className, lastStep?.source ?? askedAt);
  const lineage = new Set([...ancestry(type, classes), className, ...virtual.reverse()]);
  return recipeOf(virtual.length ? identity : type, type, [...lineage], config);
}
