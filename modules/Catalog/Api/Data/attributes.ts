import { record, text, textUpTo } from 'Vitrine_ServiceContract/Model/fields';
import { z } from 'zod';

const value = z.union([textUpTo(200_000), z.boolean().transform((on) => String(Number(on))), z.array(text).max(1000)]);

/** An attribute without a value is cleared. */
export const customAttributesInput = z.array(record({ attribute_code: text, value: value.default('') })).max(500);

export const customAttributesOutput = z.array(
  z.object({ attribute_code: z.string(), value: z.union([z.string(), z.array(z.string())]) }),
);

export type CustomAttributes = z.output<typeof customAttributesOutput>;

export const toCustomAttributes = (values: Readonly<Record<string, string | string[] | undefined>>): CustomAttributes =>
  Object.entries(values).flatMap(([attribute_code, value]) => (value ? { attribute_code, value } : []));
