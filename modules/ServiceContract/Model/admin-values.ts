// For providers whose form fields are named after the properties of a stored document.

import type { Row, Values } from './admin';
import ServiceError, { type Parameters } from './ServiceError';

export interface Properties {
  readonly texts: readonly string[];
  /** Those that are on unless they say otherwise. */
  readonly flags: readonly string[];
}

/** A store view's flag has no default: without a value, the shared one counts. */
export function readProperties(document: object, { texts, flags }: Properties, isStoreView = false): Row {
  const stored = document as Row;
  return Object.fromEntries([
    ...texts.map((key) => [key, stored[key]]),
    ...flags.map((key) => [key, stored[key] ?? (isStoreView ? undefined : true)]),
  ]);
}

/** An emptied field takes its property away. */
export function writeProperties(document: object, { texts, flags }: Properties, changes: Values): void {
  const stored = document as Record<string, unknown>;
  for (const key of [...texts, ...flags]) {
    const value = changes[key];
    if (value) stored[key] = flags.includes(key) ? value === '1' : value;
    else if (value === '') delete stored[key];
  }
}

/** The object that holds a store view's own values, or without a store the document itself. */
export function scopeIn<T extends object>(document: T & { stores?: Record<string, T> }, store?: string): T {
  if (!store) return document;
  const own = document.stores?.[store] ?? ({} as T);
  document.stores = { ...document.stores, [store]: own };
  return own;
}

/** The entries of a text that has one on each line. */
export const linesOf = (value = ''): string[] =>
  value
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);

export function refuse(field: string | undefined, phrase: string, parameters?: Parameters): never {
  throw new ServiceError('input', phrase, parameters, field);
}
