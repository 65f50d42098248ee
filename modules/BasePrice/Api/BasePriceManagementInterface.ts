import type { Service } from 'Vitrine_ServiceContract/Model/contract';
import { amount, integer, positiveAmount, record, text } from 'Vitrine_ServiceContract/Model/fields';
import { z } from 'zod';

const ofProduct = z.object({ sku: text });

const productBasePrice = z.object({
  sku: z.string(),
  product_amount: z.number().optional(),
  unit_id: z.int().optional(),
  reference_amount: z.number().optional(),
});

export const operations = {
  get: { summary: 'Get what is in a product’s package', input: ofProduct, output: productBasePrice },
  save: {
    summary: 'Set what is in a product’s package',
    input: ofProduct.extend({
      productBasePrice: record({
        sku: text.optional(),
        product_amount: positiveAmount,
        unit_id: integer,
        reference_amount: positiveAmount.optional(),
      }),
    }),
    output: productBasePrice,
  },
  delete: { summary: 'Remove a product’s base price', input: ofProduct, output: z.boolean() },
  calculate: {
    summary: 'Work out a base price, to four decimals',
    input: z.object({
      price: amount,
      productAmount: positiveAmount,
      unitId: integer,
      referenceAmountOverride: positiveAmount.optional(),
    }),
    output: z.number(),
  },
};

export type BasePriceManagementInterface = Service<typeof operations>;
