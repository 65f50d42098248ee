import { splitValues } from 'Magento_Catalog/Model/Attribute';
import AttributeRepository from 'Magento_Catalog/Model/AttributeRepository';
import type Product from 'Magento_Catalog/Model/Product';
import { didYouMean, inject } from 'vitrine';
import type RuleNode from '../RuleNode';
import CategoryCondition from './CategoryCondition';
import { comparison, isNegative, readComparison } from './comparison';
import type { ConditionData, ConditionScope, ConditionType, Test } from './types';

/** A variant is judged together with its parent: it has the categories and SKUs of both, and inherits what it lacks. */
export interface ProductSubject {
  readonly product: Product;
  readonly parent?: Product;
}

const FIELDS = new Map<string, (product: Product) => string | undefined>([
  ['sku', (product) => product.sku],
  ['name', (product) => product.name],
  ['type_id', (product) => product.type],
  ['attribute_set_id', (product) => product.attributeSet],
  ['tax_class_id', (product) => product.taxClass],
  ['url_key', (product) => product.urlKey],
  ['price', (product) => product.price],
  ['special_price', (product) => product.specialPrice],
  ['weight', (product) => product.weight],
]);
const NAMED_BY_ID = ['attribute_set_id', 'tax_class_id'];
/** Magento's rules say 1 and 0 where its product files say Yes and No. */
const FLAGS = new Map(Object.entries({ yes: '1', no: '0' }));

export const isCustomAttribute = (name: string): boolean => name !== 'category_ids' && !FIELDS.has(name);

function valuesOf(product: Product | undefined, attribute: string): string[] {
  if (!product) return [];
  const field = FIELDS.get(attribute);
  if (field) return [field(product) ?? []].flat();
  const values = splitValues(product.attributeValues[attribute] ?? '');
  return [...values, ...values.flatMap((value) => FLAGS.get(value.toLowerCase()) ?? [])];
}

/** Compares a product's category, field or attribute with a value. */
export default class ProductCondition implements ConditionType<ProductSubject> {
  readonly subjects?: readonly string[] = ['product'];
  private readonly attributes = inject(AttributeRepository);
  private readonly categories = inject(CategoryCondition);

  async read(node: RuleNode, { context }: ConditionScope): Promise<ConditionData> {
    const data = readComparison(node);
    const { attribute, value } = data;
    const unsupported = (key: string, message: string, remedy?: string): never =>
      node.get(key).refuse('rules/unsupported-condition', message, remedy);
    if (!node.get('attribute_scope').isEmpty)
      unsupported('attribute_scope', `The attribute scope "${node.get('attribute_scope').text()}" is not supported.`);
    if (attribute === 'category_ids') return this.categories.read(node, context);

    const known = await this.attributes.getAll(context);
    if (!FIELDS.has(attribute) && !known.has(attribute)) {
      const remedy = didYouMean(attribute, ['category_ids', ...FIELDS.keys(), ...known.keys()]);
      unsupported(
        'attribute',
        `No product has the attribute "${attribute}".`,
        remedy ?? 'Import the catalog before the rules.',
      );
    }
    // Magento's ids for these mean nothing in another shop, and would silently match no product.
    const options = [...(known.get(attribute)?.options.keys() ?? [])];
    const hasNamedOptions =
      options.length > 0 && options.every((option) => !/^\d/.test(option) && !FLAGS.has(option.toLowerCase()));
    if (/^\d+(\s*,\s*\d+)*$/.test(value) && (NAMED_BY_ID.includes(attribute) || hasNamedOptions))
      unsupported(
        'value',
        `"${attribute}" is compared with the id ${value}.`,
        'Write the name, as the product file has it.',
      );
    return data;
  }

  async compile(data: ConditionData, { context }: ConditionScope): Promise<Test<ProductSubject>> {
    const { attribute = '' } = data;
    if (attribute === 'category_ids') {
      const ids = await this.categories.idsOf(data, context);
      const isIn = (product?: Product): boolean => product?.categoryIds.some((id) => ids.has(id)) ?? false;
      const test = ({ product, parent }: ProductSubject): boolean =>
        (isIn(product) || isIn(parent)) !== isNegative(data.operator);
      return Object.assign(test, { fingerprint: [...ids].sort() });
    }
    const isOfBoth = attribute === 'sku' || attribute === 'type_id';
    const compare = comparison(data, isOfBoth);
    return ({ product, parent }) => {
      const own = valuesOf(product, attribute);
      return compare(isOfBoth || !own.length ? [...own, ...valuesOf(parent, attribute)] : own);
    };
  }
}
