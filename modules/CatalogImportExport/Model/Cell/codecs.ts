import { isMediaPath } from 'Magento_Catalog/Model/Product/validation';
import { didYouMean, type StoreManager } from 'vitrine';
import { refuse } from './CellError';
import type DateReader from './DateReader';
import type NumberReader from './NumberReader';
import { readText, separatorPattern, splitList, writeText } from './text';

/** How a file writes its values. */
export interface Notation {
  readonly separator: string;
  readonly numbers: NumberReader;
  readonly dates: DateReader;
}

/** Reads a cell that is not blank, and writes one that reads back the same. */
export interface Codec<T> {
  parse(cell: string, notation: Notation): T;
  format(value: T): string;
}

const same = (value: string): string => value;

export const verbatim: Codec<string> = { parse: same, format: same };
export const text: Codec<string> = { parse: readText, format: (value) => writeText(value) };
export const date: Codec<string> = { parse: (cell, { dates }) => dates.read(cell), format: same };
export const decimal: Codec<string> = { parse: (cell, { numbers }) => numbers.read(cell), format: same };

export const amount: Codec<string> = {
  parse(cell, { numbers }) {
    const number = numbers.read(cell);
    return number.startsWith('-') ? refuse(cell, 'is below zero') : number;
  },
  format: same,
};

export const integer: Codec<number> = {
  parse(cell, { numbers }) {
    const number = numbers.read(cell);
    return /^-?\d{1,9}$/.test(number) ? Number(number) : refuse(cell, 'is not a whole number of up to 9 digits');
  },
  format: String,
};

const squeezed = (name: string): string => name.toLowerCase().replace(/(?<=^\d)[.,]0+$|(?<=\w)[\s,;_-]+/g, '');

/** One of some values, by any of its names. The first name of each is the one that is written. */
export function choice<T>(...choices: readonly (readonly [T, string, ...string[]])[]): Codec<T> {
  const byName = new Map(choices.flatMap(([value, ...names]) => names.map((name) => [squeezed(name), value] as const)));
  const names = choices.map(([, name]) => name);
  const remedy = (cell: string): string => didYouMean(cell, names) ?? `Use "${names.join('", "')}".`;
  return {
    parse: (cell) => byName.get(squeezed(cell)) ?? refuse(cell, 'is not one of the allowed values', remedy(cell)),
    format: (value) => choices.find(([candidate]) => candidate === value)?.[1] ?? '',
  };
}

export const oneOf = <T extends string>(values: readonly T[]): Codec<T> =>
  choice(...values.map((value) => [value, value] as const));

export const flag = choice(
  [true, '1', 'yes', 'y', 'true', 'enabled', 'ja', 'wahr'],
  [false, '0', 'no', 'n', 'false', 'disabled', 'nein', 'falsch'],
);

/** Keeps blank entries, for lists that run parallel to another. */
export const parallelList: Codec<string[]> = {
  parse: (cell, { separator }) => splitList(cell, separator).map(readText),
  format: (values) => values.map((value) => writeText(value, /,/g)).join(','),
};

export const list: Codec<string[]> = {
  parse: (cell, notation) => [...new Set(parallelList.parse(cell, notation))].filter(Boolean),
  format: parallelList.format,
};

function toMediaPath(name: string): string {
  if (/^\w+:\/\//.test(name))
    refuse(name, 'is a web address, and images are not downloaded', 'Name a file in the folder given to --images.');
  const path = `/${name.replaceAll('\\', '/').replace(/^(\.?\/)+/, '')}`;
  return isMediaPath(path) ? path : refuse(name, 'is not a path within the image folder');
}

export const image: Codec<string> = { parse: (cell) => toMediaPath(readText(cell)), format: text.format };

const AFTER_FILE_NAME = new RegExp(`(?<=\\.(?:jpe?g|png|gif|webp|avif|svg))\\s*(?:,|${separatorPattern(';')})`, 'gi');

export const imageList: Codec<string[]> = {
  parse: (cell, notation) => list.parse(cell.replace(AFTER_FILE_NAME, notation.separator), notation).map(toMediaPath),
  format: (paths) => paths.map((path) => writeText(path, /[,;]/g)).join(','),
};

function scopeCode(kind: string, codes: readonly string[]): Codec<string> {
  const remedy = `app/etc/config.json has the ${kind}s ${[...new Set(codes)].join(', ')}.`;
  return {
    parse: (cell) => codes.find((code) => code === cell.toLowerCase()) ?? refuse(cell, `is not a ${kind}`, remedy),
    format: same,
  };
}

export const storeCode = ({ all }: StoreManager): Codec<string> =>
  scopeCode(
    'store',
    all.map(({ code }) => code),
  );
export const websiteCode = ({ all }: StoreManager): Codec<string> =>
  scopeCode(
    'website',
    all.map(({ website }) => website),
  );
