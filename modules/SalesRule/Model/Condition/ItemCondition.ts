import type { Decimal } from 'Magento_Directory/Model/decimal';
import type Item from 'Magento_Quote/Model/Item';
import { comparison, isNegative, readComparison } from 'Magento_Rule/Model/Condition/comparison';
import ProductCondition, {
  isCustomAttribute,
  type ProductSubject,
} from 'Magento_Rule/Model/Condition/ProductCondition';
import type { ConditionData, ConditionScope, ConditionType, Test } from 'Magento_Rule/Model/Condition/types';
import type RuleNode from 'Magento_Rule/Model/RuleNode';
import { inject } from 'vitrine';

type ScopedData = ConditionData & { readonly attribute_scope?: string };

const FIGURES = new Map<string, (item: Item) => Decimal>([
  ['quote_item_qty', (item) => item.qty],
  ['quote_item_price', (item) => item.price],
  ['quote_item_row_total', (item) => item.rowTotal],
]);

function subjectsOf({ product, variant, parent, children }: Item, scope?: string): ProductSubject[] {
  if (scope === 'parent') return [{ product: parent?.product ?? product }];
  if (scope === 'children') return children.length ? children.map(alone) : [{ product: variant ?? product }];
  return [variant ? { product: variant, parent: product } : { product, parent: parent?.product }];
}

const alone = ({ product }: Item): ProductSubject => ({ product });

/** Compares an item's quantity or price, or anything about its product, with a value. */
export default class ItemCondition implements ConditionType<Item> {
  readonly subjects = ['cart_item'];
  private readonly products = inject(ProductCondition);

  async read(node: RuleNode, scope: ConditionScope): Promise<ScopedData> {
    const isFigure = FIGURES.has(node.get('attribute').text());
    const data = isFigure ? readComparison(node) : await this.products.read(node.without('attribute_scope'), scope);
    const attributeScope = node.get('attribute_scope');
    return attributeScope.isEmpty ? data : { ...data, attribute_scope: attributeScope.oneOf(['parent', 'children']) };
  }

  async compile(data: ScopedData, scope: ConditionScope): Promise<Test<Item>> {
    const figure = FIGURES.get(data.attribute ?? '');
    if (figure) {
      const compare = comparison(data);
      return (item) => compare([figure((data.attribute_scope === 'parent' && item.parent) || item).toFixed()]);
    }
    const test = await this.products.compile(data, scope);
    const quantifier = isNegative(data.operator) ? 'every' : 'some';
    // As in Magento: "is not on sale" holds for a plain variant of a product that is.
    const isEitherEnough = !data.attribute_scope && isCustomAttribute(data.attribute ?? '');
    return (item) =>
      item.variant && isEitherEnough
        ? test({ product: item.product }) || test({ product: item.variant })
        : subjectsOf(item, data.attribute_scope)[quantifier]((subject) => test(subject));
  }
}
