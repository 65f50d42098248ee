import { type ProductData, skuKey, type TierPrice } from 'Magento_Catalog/Model/Product/data';
import ProductStorage from 'Magento_Catalog/Model/ProductStorage';
import ProductWriter from 'Magento_Catalog/Model/ProductWriter';
import GroupRepository from 'Magento_Customer/Model/GroupRepository';
import { Context, didYouMean, inject, type Queryable, StoreManager } from 'vitrine';
import { amount, choice, text, websiteCode } from '../Cell/codecs';
import type { FileKind } from '../FileKind';
import type ImportFile from '../ImportFile';
import type ImportRow from '../ImportRow';
import type ImportRun from '../ImportRun';

const HEADER = [
  'sku',
  'tier_price_website',
  'tier_price_customer_group',
  'tier_price_qty',
  'tier_price',
  'tier_price_value_type',
];
const valueType = choice([false, 'Fixed'], [true, 'Discount', 'percent']);

const isSameStep = (a: TierPrice, b: TierPrice): boolean =>
  a.website === b.website && a.qty === b.qty && a.customerGroup?.toLowerCase() === b.customerGroup?.toLowerCase();

function warnIfIdle(row: ImportRow, tier: TierPrice, product: ProductData, groups: readonly string[]): void {
  const { customerGroup: group, isPercent } = tier;
  // Only a warning, as rules:import may bring the group later.
  if (group && !groups.some((code) => code.toLowerCase() === group.toLowerCase()))
    row.warn('tier_price_customer_group', `There is no customer group "${group}".`, didYouMean(group, groups));
  if (product.type === 'configurable' || product.type === 'grouped')
    row.warn('sku', `The tier has no effect: "${product.sku}" has no price of its own.`, 'Give it to its children.');
  if (product.type === 'bundle' && product.bundlePriceType !== 'fixed' && !isPercent)
    row.warn('tier_price_value_type', 'The tier has no effect: a bundle with a dynamic price takes only a Discount.');
}

/** Magento's advanced-pricing file. A row adds a tier, or replaces the one for its website, group and quantity. */
export default class TierPrices implements FileKind {
  readonly requiredColumns = ['sku', 'tier_price'];
  private readonly stores = inject(StoreManager);
  private readonly groups = inject(GroupRepository);
  private readonly writer = inject(ProductWriter);
  private readonly storage = inject(ProductStorage);

  async import(file: ImportFile, { change }: ImportRun): Promise<string> {
    file.warnOfColumnsBesides(HEADER);
    const groups = await this.groups.load(new Context(this.stores.default), change.transaction);
    const groupCodes = groups.map(({ code }) => code);
    let count = 0;
    for await (const batch of file.batches('sku')) {
      const products = await this.writer.load(
        change,
        batch.flatMap((row) => row.text('sku') ?? []),
      );
      for (const row of batch) {
        const sku = row.require('sku', text);
        const product = sku && products.get(skuKey(sku));
        if (sku && !product) row.error('sku', `There is no product "${sku}".`);
        const tier = this.read(row);
        if (!product || !tier) continue;
        if (!row.clears('tier_price')) warnIfIdle(row, tier, product, groupCodes);
        const tiers = product.tierPrices ?? [];
        const index = tiers.findIndex((other) => isSameStep(other, tier));
        product.tierPrices = tiers.toSpliced(
          index < 0 ? tiers.length : index,
          1,
          ...(row.clears('tier_price') ? [] : [tier]),
        );
        count++;
      }
      await this.writer.save(change, [...products.values()]);
    }
    return `${count} tier ${count === 1 ? 'price' : 'prices'}`;
  }

  async *export(db: Queryable): AsyncGenerator<string[]> {
    yield HEADER;
    const allWebsites = `All Websites [${this.stores.default.config('currency/options/base') ?? 'USD'}]`;
    for await (const page of this.storage.pages(db)) {
      for (const { sku, tierPrices = [] } of page)
        for (const { website = allWebsites, customerGroup = 'ALL GROUPS', qty, value, isPercent } of tierPrices)
          yield [text.format(sku), website, text.format(customerGroup), qty, value, valueType.format(isPercent)];
    }
  }

  private read(row: ImportRow): TierPrice | undefined {
    // A blank cell would otherwise give everybody a discount that was meant for a few.
    for (const column of ['tier_price_website', 'tier_price_customer_group'])
      if (row.file.indexOf.has(column)) row.require(column, text);
    const isEverywhere = /^all websites\b/i.test(row.raw('tier_price_website'));
    const website = isEverywhere ? undefined : row.read('tier_price_website', websiteCode(this.stores));
    const group = row.text('tier_price_customer_group');
    const qty = row.require('tier_price_qty', amount);
    const value = row.clears('tier_price') ? '0' : row.require('tier_price', amount);
    const isPercent = row.read('tier_price_value_type', valueType) ?? false;
    if (qty === '0') row.error('tier_price_qty', 'The quantity must be above zero.');
    if (isPercent && Number(value) > 100) row.error('tier_price', 'A discount is a percentage of at most 100.');
    if (row.hasErrors || !qty || !value) return undefined;
    return { website, customerGroup: group?.toUpperCase() === 'ALL GROUPS' ? undefined : group, qty, value, isPercent };
  }
}
