import type { Attribute } from 'Magento_Catalog/Model/Attribute';
import AttributeRepository from 'Magento_Catalog/Model/AttributeRepository';
import type { SchemaGenerator } from 'Magento_GraphQl/Model/Schema/SchemaSource';
import { type Context, inject } from 'vitrine';

const TAKEN_CODES = ['cat', 'category_uid', 'category_id', 'sku', 'url_key', 'name', 'price'];

/** Magento's clients say 1 and 0 where products say Yes and No. */
export const FLAG_DIGITS = new Map(Object.entries({ Yes: '1', No: '0' }));

export const isOffered = ({ code, isFilterable }: Attribute): boolean => isFilterable && !TAKEN_CODES.includes(code);

/** Gives the product filter a field for each filterable attribute. */
export default class AttributeInputs implements SchemaGenerator {
  private readonly attributes = inject(AttributeRepository);

  async generate(context: Context): Promise<string> {
    const offered = [...(await this.attributes.getAll(context)).values()].filter(isOffered);
    return `input ProductAttributeFilterInput { ${offered.map(({ code }) => `${code}: FilterEqualTypeInput`).join(' ')} }`;
  }
}
