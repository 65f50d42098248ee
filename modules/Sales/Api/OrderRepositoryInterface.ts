import type { Service } from 'Vitrine_ServiceContract/Model/contract';
import { integer } from 'Vitrine_ServiceContract/Model/fields';
import { searchCriteria, searchResults } from 'Vitrine_ServiceContract/Model/search-criteria';
import { z } from 'zod';
import { order } from './Data/order';

export const operations = {
  get: { summary: 'Get an order', input: z.object({ id: integer }), output: order },
  getList: { summary: 'Find orders', input: z.object({ searchCriteria }), output: searchResults(order) },
};

export type OrderRepositoryInterface = Service<typeof operations>;
