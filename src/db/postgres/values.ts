import type { CustomTypesConfig } from 'pg';

// PostgreSQL's text cannot hold NUL, so it and its escape are each stored as two characters that sort as they do.
const ESCAPE = '\u0001';
const ESCAPED_NUL = `${ESCAPE}\u0001`;
const ESCAPED_ESCAPE = `${ESCAPE}\u0002`;

export function toParameter(value: unknown): unknown {
  return typeof value === 'string' ? value.replaceAll(ESCAPE, ESCAPED_ESCAPE).replaceAll('\0', ESCAPED_NUL) : value;
}

const fromText = (text: string): string => text.replaceAll(ESCAPED_NUL, '\0').replaceAll(ESCAPED_ESCAPE, ESCAPE);

/** Makes values arrive in the types that SQLite gives. By itself, pg gives bigint and numeric as strings. */
export function typesLikeSqlite({ builtins, getTypeParser }: typeof import('pg').types): CustomTypesConfig {
  const parsers = new Map<number, (text: string) => unknown>([
    [builtins.INT8, Number],
    [builtins.NUMERIC, Number],
    [builtins.BOOL, (text) => Number(text === 't')],
    [builtins.TEXT, fromText],
  ]);
  return { getTypeParser: (id, format) => parsers.get(id) ?? getTypeParser(id, format) };
}
