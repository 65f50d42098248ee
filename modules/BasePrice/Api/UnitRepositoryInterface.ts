import type { Service } from 'Vitrine_ServiceContract/Model/contract';
import { flag, integer, label, positiveAmount, record } from 'Vitrine_ServiceContract/Model/fields';
import { searchCriteria, searchResults } from 'Vitrine_ServiceContract/Model/search-criteria';
import { z } from 'zod';

const unitInput = record({
  unit_id: integer.optional(),
  name: label.optional(),
  reference_unit_label: label.optional(),
  rate: positiveAmount.optional(),
  reference_amount: positiveAmount.optional(),
  position: integer.optional(),
  active: flag.optional(),
});

const unit = z.object({
  unit_id: z.int(),
  name: z.string(),
  reference_unit_label: z.string(),
  rate: z.number().describe('How many of the unit make one reference unit'),
  reference_amount: z.number(),
  position: z.int(),
  active: z.boolean(),
});

export const operations = {
  getList: {
    summary: 'Find base-price units',
    input: z.object({ searchCriteria: searchCriteria.optional() }),
    output: searchResults(unit),
  },
  getById: { summary: 'Get a unit', input: z.object({ unitId: integer }), output: unit },
  save: {
    summary: 'Create a unit, or change the fields that are given',
    input: z.object({ unitId: integer.optional(), unit: unitInput }),
    output: unit,
  },
  deleteById: {
    summary: 'Delete a unit that no product uses',
    input: z.object({ unitId: integer }),
    output: z.boolean(),
  },
};

export type UnitRepositoryInterface = Service<typeof operations>;
