// Schemas for input. Each takes its value as JSON has it, or as text from a path or a query.

import Big from 'big.js';
import { z } from 'zod';

const MAX_INTEGER = 2 ** 31 - 1;
const MAX_AMOUNT = 1e12;

const toNumber = (value: unknown): unknown =>
  typeof value === 'string' && /^-?(\d+\.?\d*|\.\d+)$/.test(value) ? Number(value) : value;

export const integerFrom = (least: number, most = MAX_INTEGER) => z.preprocess(toNumber, z.int().min(least).max(most));

export const integer = integerFrom(0);

const decimalOf = (range: z.ZodNumber) =>
  z.preprocess(toNumber, range.max(MAX_AMOUNT)).transform((value) => new Big(value).round(12).toFixed());

/** These give exact decimal text, as `12.5`. */
export const amount = decimalOf(z.number().min(0));
export const positiveAmount = decimalOf(z.number().min(1e-12));
export const signedAmount = decimalOf(z.number().min(-MAX_AMOUNT));

export const flag = z.preprocess(
  (value) => (/^(1|0|true|false)$/.test(String(value)) ? /^(1|true)$/.test(String(value)) : value),
  z.boolean(),
);

export const textUpTo = (length: number) =>
  z.preprocess(
    (value) => (typeof value === 'number' ? String(value) : value),
    z
      .string()
      .max(length)
      .refine((text) => text.isWellFormed() && !text.includes('\0'), 'It holds a character that text cannot have.'),
  );

export const text = textUpTo(255);
export const label = text.refine((value) => value.trim() !== '', 'It may not be empty.');

const spelling = (name: string): string => name.replaceAll('_', '').toLowerCase();

/** Magento's clients write `page_size` and `pageSize` alike, and `null` for a field that they leave out. */
export function withDeclaredNames(value: unknown, declared: readonly string[]): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const nameOf = (given: string): string => declared.find((name) => spelling(name) === spelling(given)) ?? given;
  const given = Object.entries(value).filter(([, field]) => field !== null);
  return Object.fromEntries(given.map(([name, field]) => [nameOf(name), field]));
}

/** An object that refuses fields which it does not declare. */
export const record = <Shape extends z.ZodRawShape>(shape: Shape) =>
  z.preprocess((value) => withDeclaredNames(value, Object.keys(shape)), z.strictObject(shape));
