import type { Service } from 'Vitrine_ServiceContract/Model/contract';
import { text } from 'Vitrine_ServiceContract/Model/fields';
import { searchCriteria, searchResults } from 'Vitrine_ServiceContract/Model/search-criteria';
import { z } from 'zod';
import { productInput, productOutput } from './Data/product';

export const operations = {
  get: { summary: 'Get a product', input: z.object({ sku: text }), output: productOutput },
  getList: { summary: 'Find products', input: z.object({ searchCriteria }), output: searchResults(productOutput) },
  save: {
    summary: 'Create a product, or change the fields that are given',
    input: z.object({ sku: text.optional(), product: productInput }),
    output: productOutput,
  },
  deleteById: { summary: 'Delete a product', input: z.object({ sku: text }), output: z.boolean() },
};

export type ProductRepositoryInterface = Service<typeof operations>;
