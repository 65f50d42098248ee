import type { AnyNode, CallExpression, Program } from 'acorn';
import type { Content } from '../transform/content';
import type { Step } from '../transform/step';
import { idsInSetting } from './references';

export interface ScriptFacts {
  /** The AMD ids that it needs at once. A `require([...])` inside a module is a wish to load later, and is not here. */
  readonly ids: readonly string[];
  /** Whether it means the same inside a function: it declares no globals, and does not look for its own tag. */
  readonly isMovable: boolean;
}

export function stringOf(node: AnyNode | null | undefined): string | undefined {
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  const isPlainTemplate = node?.type === 'TemplateLiteral' && !node.expressions.length;
  return isPlainTemplate ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
}

export const keyOf = (key: AnyNode): string => (key.type === 'Identifier' ? key.name : (stringOf(key) ?? ''));

export const isCallOf = (node: AnyNode, ...names: string[]): node is CallExpression =>
  node.type === 'CallExpression' && node.callee.type === 'Identifier' && names.includes(node.callee.name);

const listedIn = (call: CallExpression): string[] | undefined =>
  call.arguments.find((node) => node.type === 'ArrayExpression')?.elements.flatMap((item) => stringOf(item) ?? []);

async function factsOf(program: Program): Promise<ScriptFacts> {
  const { ancestor } = await import('acorn-walk');
  const ids: string[] = [];
  let isMovable = true;
  const declare = (_node: AnyNode, _state: unknown, [, ...path]: AnyNode[]): void => {
    if (!path.slice(0, -1).some(({ type }) => type.includes('Function'))) isMovable = false;
  };
  ancestor(program, {
    VariableDeclaration: declare,
    FunctionDeclaration: declare,
    ClassDeclaration: declare,
    MemberExpression({ property }) {
      if (keyOf(property) === 'currentScript') isMovable = false;
    },
    Property({ key, value }) {
      ids.push(...idsInSetting(keyOf(key), stringOf(value) ?? ''));
    },
    CallExpression(call, _state, path) {
      if (!isCallOf(call, 'define', 'require', 'requirejs')) return;
      const module = path.find((node) => isCallOf(node, 'define'));
      if (!module || module === call) ids.push(...(listedIn(call) ?? []));
      else if (!listedIn(module)) ids.push(stringOf(call.arguments[0]) ?? '');
    },
  });
  return { ids: [...new Set(ids)].filter(Boolean), isMovable };
}

/** Parses a finished script, without running it. Gives its `ScriptFacts` as JSON. */
export function scanStep(content: Content): Step {
  const run = async () => {
    const { parse } = await import('acorn');
    let facts: ScriptFacts = { ids: [], isMovable: false };
    try {
      const text = new TextDecoder('utf-8', { fatal: true }).decode(content.bytes());
      facts = await factsOf(parse(text, { ecmaVersion: 'latest' }));
    } catch {
      // Left out, a script that cannot be read breaks only itself.
    }
    return { '': JSON.stringify(facts) };
  };
  return { name: 'scan', tool: 'acorn', inputs: [content.hash], weight: Number.MAX_SAFE_INTEGER, run };
}
