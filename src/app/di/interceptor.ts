import { fail, type Source } from '../../diagnostics/diagnostic';
import { didYouMean } from '../../diagnostics/suggest';
import type { Class } from '../code/class-lookup';

type Method = (this: object, ...args: unknown[]) => unknown;
type Call = (subject: object, args: unknown[]) => unknown;

export interface Plugin {
  readonly type: Class;
  readonly source: Source;
  /** Built at first use, as a plugin often injects its own subject. */
  instance(): object;
}

interface Hooks {
  readonly plugin: Plugin;
  readonly before?: Method;
  readonly around?: Method;
  readonly after?: Method;
}

const HOOK_NAME = /^(?:before|around|after)([A-Z])(.*)$/;

function methodsOf(type: Class): Map<string, Method> {
  const methods = new Map<string, Method>();
  for (let owner = type.prototype; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (typeof value === 'function' && !methods.has(name)) methods.set(name, value);
    }
  }
  return methods;
}

const andThen = (value: unknown, next: (value: unknown) => unknown): unknown =>
  value instanceof Promise ? value.then(next) : next(value);

/** Magento's order: the befores up to the first around, that around (which holds the rest), then the same afters. */
function chain(hooks: readonly Hooks[], original: Method): Call {
  if (!hooks.length) return (subject, args) => original.apply(subject, args);
  const end = hooks.findIndex(({ around }) => around) + 1 || hooks.length;
  const stretch = hooks.slice(0, end);
  const inner = chain(hooks.slice(end), original);
  const last = stretch.at(-1);

  const proceed: Call = (subject, args) =>
    last?.around
      ? last.around.call(last.plugin.instance(), subject, (...given: unknown[]) => inner(subject, given), ...args)
      : inner(subject, args);
  const withAfters = stretch.reduce<Call>(
    (call, { plugin, after }) =>
      after
        ? (subject, args) =>
            andThen(call(subject, args), (result) => after.call(plugin.instance(), subject, result, ...args))
        : call,
    proceed,
  );
  return stretch.reduceRight<Call>(
    (call, { plugin, before }) =>
      before
        ? (subject, args) =>
            andThen(before.call(plugin.instance(), subject, ...args), (changed) =>
              call(subject, changed === undefined || changed === null ? args : [changed].flat()),
            )
        : call,
    withAfters,
  );
}

/** A subclass of `type` whose methods run the plugins, which must be in `sortOrder`. */
export function intercept(type: Class, plugins: readonly Plugin[]): Class {
  const originals = methodsOf(type);
  const hooksByMethod = new Map<string, Hooks[]>();
  for (const plugin of plugins) {
    const methods = methodsOf(plugin.type);
    const targets = [...methods.keys()].flatMap((name) => HOOK_NAME.exec(name)?.slice(1).join('') ?? []);
    for (const target of new Set(targets)) {
      const name = target.replace(/^./, (letter) => letter.toLowerCase());
      if (!originals.has(name)) {
        const message = `The plugin ${plugin.type.name} hooks "${name}", but ${type.name} has no such method.`;
        fail('di/unknown-plugin-method', message, plugin.source, didYouMean(name, originals.keys()));
      }
      const [before, around, after] = ['before', 'around', 'after'].map((kind) => methods.get(kind + target));
      hooksByMethod.set(name, [...(hooksByMethod.get(name) ?? []), { plugin, before, around, after }]);
    }
  }

  abstract class Interceptor extends type {}
  Object.defineProperty(Interceptor, 'name', { value: type.name });
  for (const [name, original] of originals) {
    const hooks = hooksByMethod.get(name);
    if (!hooks) continue;
    const call = chain(hooks, original);
    const value: Method = function (...args) {
      return call(this, args);
    };
    Object.defineProperty(Interceptor.prototype, name, { value, writable: true, configurable: true });
  }
  return Interceptor;
}
