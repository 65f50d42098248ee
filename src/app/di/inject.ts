import { fail } from '../../diagnostics/diagnostic';
import type { Class } from '../code/class-lookup';

export interface Construction {
  get<T extends object>(type: Class<T> | string): T;
  /** The di.xml argument of the object being built; `undefined` if there is none. */
  argument(name: string): unknown;
}

let current: Construction | undefined;

export function construct<T>(construction: Construction, build: () => T): T {
  const outer = current;
  current = construction;
  try {
    return build();
  } finally {
    current = outer;
  }
}

/**
 * The shared instance of a class or interface name, with its preference and plugins. For field initialisers.
 *
 * @example private readonly products = inject(ProductRepository);
 */
export function inject<T extends object>(type: Class<T> | string): T {
  const remedy =
    'Call it in a field initialiser, and get the object from inject() or the ObjectManager, not from "new".';
  return (current ?? fail('di/outside-construction', 'inject() was called too late.', undefined, remedy)).get(type);
}

/**
 * The value that di.xml gives this class under `name`, or else `fallback`. For field initialisers.
 *
 * @example private readonly pageSize = argument('pageSize', 12);
 */
export function argument<T>(name: string, fallback: T): T {
  const value = current?.argument(name);
  return value === undefined ? fallback : (value as T);
}
