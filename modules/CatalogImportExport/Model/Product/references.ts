import { childSkus, type ProductData, skuKey, suggestedSkus } from 'Magento_Catalog/Model/Product/data';
import { inBatches } from 'vitrine';
import type ImportRun from '../ImportRun';

const CHILD_COLUMNS = new Map([
  ['configurable', 'configurable_variations'],
  ['grouped', 'associated_skus'],
  ['bundle', 'bundle_values'],
]);

function suggestingColumn(product: ProductData, key: string): string {
  const kinds = ['related', 'upsell', 'crosssell'] as const;
  return `${kinds.find((kind) => product[`${kind}Skus`]?.some((sku) => skuKey(sku) === key))}_skus`;
}

/** A child must exist and be a plain product. A suggestion may name a product that is yet to come. */
export async function checkReferences({ transaction, report }: ImportRun, keys: readonly string[]): Promise<void> {
  for (const batch of inBatches(keys)) {
    const faults = await transaction
      .selectFrom('catalog_product as owner')
      .innerJoin('catalog_product_link as link', 'link.product_id', 'owner.product_id')
      .leftJoin('catalog_product as linked', 'linked.sku_key', 'link.linked_sku_key')
      .select(['owner.sku_key', 'owner.data', 'link.linked_sku_key', 'link.is_child', 'linked.type'])
      .where('owner.sku_key', 'in', batch)
      .where(({ or, and, eb }) =>
        or([
          eb('linked.product_id', 'is', null),
          and([eb('link.is_child', '=', 1), eb('linked.type', 'in', [...CHILD_COLUMNS.keys()])]),
        ]),
      )
      .execute();
    for (const { sku_key, data, linked_sku_key: key, is_child, type } of faults) {
      const owner: ProductData = JSON.parse(data);
      const place = report.places.get(sku_key);
      const sku = [...childSkus(owner), ...suggestedSkus(owner)].find((named) => skuKey(named) === key);
      const problem = type
        ? `"${sku}" is a ${type} product, which cannot be a child.`
        : `There is no product "${sku}".`;
      if (is_child) report.error(place, CHILD_COLUMNS.get(owner.type), problem);
      else report.warn(place, suggestingColumn(owner, key), problem, 'It will be suggested once it exists.');
    }
  }
}
