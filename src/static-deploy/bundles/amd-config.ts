import type { AnyNode } from 'acorn';
import type { Content } from '../transform/content';
import type { Step } from '../transform/step';
import { keyOf, stringOf } from './scan-script';

type Table<T> = Readonly<Record<string, T | undefined>>;

/** The parts of RequireJS's configuration that decide which files a module brings along. */
export interface AmdConfig {
  readonly deps: readonly string[];
  readonly paths?: Table<string | readonly string[]>;
  readonly map?: Table<Table<string>>;
  readonly shim?: Table<readonly string[] | { readonly deps?: readonly string[] }>;
  readonly config?: { readonly mixins?: Table<Table<unknown>> };
}

const isTable = (value: unknown): value is Table<unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Whatever is computed counts as absent. */
function literalOf(node: AnyNode | null): unknown {
  if (node?.type === 'ArrayExpression') return node.elements.flatMap((item) => stringOf(item) ?? []);
  if (node?.type !== 'ObjectExpression') return node?.type === 'Literal' ? node.value : stringOf(node);
  return Object.fromEntries(
    node.properties.flatMap((item) => (item.type === 'Property' ? [[keyOf(item.key), literalOf(item.value)]] : [])),
  );
}

function merge(earlier: unknown, later: unknown): unknown {
  if (!isTable(earlier) || !isTable(later)) return later ?? earlier;
  const keys = Object.keys({ ...earlier, ...later });
  return Object.fromEntries(keys.map((key) => [key, merge(earlier[key], later[key])]));
}

/** Reads a requirejs-config.js, or several joined, without running it. */
export async function readAmdConfig(script: string): Promise<AmdConfig> {
  const [{ parse }, { simple }] = await Promise.all([import('acorn'), import('acorn-walk')]);
  const configs: Table<unknown>[] = [];
  const take = (target: AnyNode, value: AnyNode | null | undefined): void => {
    const config = keyOf(target) === 'config' && literalOf(value ?? null);
    if (isTable(config)) configs.push(config);
  };
  simple(parse(script, { ecmaVersion: 'latest' }), {
    VariableDeclarator: ({ id, init }) => take(id, init),
    AssignmentExpression: ({ left, right }) => take(left, right),
  });
  return mergeAmdConfigs(configs);
}

export function mergeAmdConfigs(configs: readonly { readonly deps?: unknown }[]): AmdConfig {
  const deps = configs.flatMap((config) => (Array.isArray(config.deps) ? config.deps : []));
  return merge(configs.reduce(merge, {}), { deps }) as AmdConfig;
}

/** Gives the `AmdConfig` of the merged, unminified requirejs-config.js as JSON. */
export function amdConfigStep(merged: Content): Step {
  const run = async () => ({ '': JSON.stringify(await readAmdConfig(merged.bytes().toString())) });
  return { name: 'amd-config', tool: 'acorn', inputs: [merged.hash], weight: Number.MAX_SAFE_INTEGER, run };
}
