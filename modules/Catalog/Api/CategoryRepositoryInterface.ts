import type { Service } from 'Vitrine_ServiceContract/Model/contract';
import { integer } from 'Vitrine_ServiceContract/Model/fields';
import { searchCriteria, searchResults } from 'Vitrine_ServiceContract/Model/search-criteria';
import { z } from 'zod';
import { categoryInput, categoryOutput, categoryTree } from './Data/category';

export const operations = {
  getTree: {
    summary: 'Get the tree of categories, inactive ones included',
    input: z.object({ rootCategoryId: integer.optional(), depth: integer.optional() }),
    output: categoryTree,
  },
  get: { summary: 'Get a category', input: z.object({ categoryId: integer }), output: categoryOutput },
  getList: { summary: 'Find categories', input: z.object({ searchCriteria }), output: searchResults(categoryOutput) },
  save: {
    summary: 'Create a category, or change the fields that are given',
    input: z.object({ categoryId: integer.optional(), category: categoryInput }),
    output: categoryOutput,
  },
  getAssignedProducts: {
    summary: 'List the products that are directly in a category',
    input: z.object({ categoryId: integer }),
    output: z.array(z.object({ sku: z.string(), position: z.int(), category_id: z.string() })),
  },
};

export type CategoryRepositoryInterface = Service<typeof operations>;
