import { sum } from 'Magento_Directory/Model/decimal';
import { usRegionIds, usRegionOf } from 'Magento_Directory/Model/us-regions';
import type Quote from 'Magento_Quote/Model/Quote';
import { comparison } from 'Magento_Rule/Model/Condition/comparison';
import type { ConditionData, ConditionType, Test } from 'Magento_Rule/Model/Condition/types';
import type RuleNode from 'Magento_Rule/Model/RuleNode';
import { readComparisonOf } from './read-comparison';

const NUMBERS: Readonly<Record<string, (quote: Quote) => string>> = {
  base_subtotal: (quote) => quote.subtotal.toFixed(),
  base_subtotal_with_discount: (quote) => quote.subtotal.minus(quote.discount).toFixed(),
  base_subtotal_total_incl_tax: (quote) => quote.subtotalInclTax.toFixed(),
  total_qty: (quote) => quote.itemsQty.toFixed(),
  weight: (quote) => sum(quote.items.map((item) => item.rowWeight)).toFixed(),
};

const ATTRIBUTES: Readonly<Record<string, (quote: Quote) => string | (string | undefined)[] | undefined>> = {
  ...NUMBERS,
  shipping_method: ({ contents }) => contents.shipping?.method,
  payment_method: ({ contents }) => contents.paymentMethod,
  country_id: ({ contents }) => contents.destination?.country,
  region: ({ contents: { destination } }) => [destination?.region, destination?.regionName],
  region_id: ({ contents: { destination } }) => [
    destination?.region,
    ...(destination?.country === 'US' ? usRegionIds(destination.region) : []),
  ],
  postcode: ({ contents }) => contents.destination?.postcode,
};

/** Compares a figure of the whole cart, or its destination, with a value. */
export default class CartCondition implements ConditionType<Quote> {
  readonly subjects = ['cart'];

  read(node: RuleNode): ConditionData {
    const data = readComparisonOf(node, Object.keys(ATTRIBUTES));
    const foreignId =
      data.attribute === 'region_id' &&
      String(data.value)
        .match(/\b\d+\b/g)
        ?.find((id) => !usRegionOf(id));
    if (foreignId) {
      const remedy = "Only the ids of the United States are the same everywhere. Write the region's code, such as ON.";
      node.get('value').refuse('rules/bad-value', `The region id ${foreignId} is not known.`, remedy);
    }
    return data;
  }

  compile(data: ConditionData): Test<Quote> {
    const { attribute = '' } = data;
    const compare = comparison(data, !Object.hasOwn(NUMBERS, attribute));
    return (quote) => compare([ATTRIBUTES[attribute]?.(quote)].flat().filter((value) => value !== undefined));
  }
}
