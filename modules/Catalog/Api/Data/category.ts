import { flag, integer, label, record } from 'Vitrine_ServiceContract/Model/fields';
import { z } from 'zod';
import { customAttributesInput, customAttributesOutput } from './attributes';

const ignored = z.unknown().optional();

export const categoryInput = record({
  id: integer.optional(),
  parent_id: integer.optional(),
  name: label.optional(),
  is_active: flag.optional(),
  position: integer.optional(),
  include_in_menu: flag.optional(),
  custom_attributes: customAttributesInput.optional(),
  level: ignored,
  children: ignored,
  path: ignored,
  available_sort_by: ignored,
});

const node = {
  id: z.int(),
  parent_id: z.int(),
  name: z.string(),
  is_active: z.boolean(),
  position: z.int(),
  level: z.int(),
};

export const categoryOutput = z.object({
  ...node,
  children: z.string().describe('Their ids, with commas between'),
  path: z.string(),
  available_sort_by: z.array(z.string()),
  include_in_menu: z.boolean(),
  custom_attributes: customAttributesOutput,
});

export type CategoryTreeOutput = z.output<z.ZodObject<typeof node>> & {
  product_count: number;
  children_data: CategoryTreeOutput[];
};

export const categoryTree: z.ZodType<CategoryTreeOutput> = z.object({
  ...node,
  product_count: z.int(),
  children_data: z.array(z.lazy(() => categoryTree)),
});

export type CategoryInput = z.output<typeof categoryInput>;
export type CategoryOutput = z.output<typeof categoryOutput>;
