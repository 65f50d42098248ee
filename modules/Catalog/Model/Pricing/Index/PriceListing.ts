import { type Context, inject } from 'vitrine';
import CatalogReader from '../../CatalogReader';
import { keep } from '../../Listing/ids';
import type { Comparison, ListingModifier, ListingQuery, ListingScope, Narrowing } from '../../Listing/query';
import SegmentMirror from '../../Segment/SegmentMirror';
import CurrentPriceIndex from './CurrentPriceIndex';
import PriceSchedule, { decodePrices } from './PriceSchedule';
import { parseRange } from './price-range';
import { priceTable } from './tables';

/** The sort `price` and the filter `price`, by the lowest final price. */
export default class PriceListing implements ListingModifier {
  private readonly reader = inject(CatalogReader);
  private readonly index = inject(CurrentPriceIndex);
  private readonly mirror = new SegmentMirror(decodePrices, (parts) => new PriceSchedule(parts));

  async filter({ filters }: ListingScope, context: Context): Promise<Narrowing | undefined> {
    const ranges = (filters?.price ?? []).flatMap((text) => parseRange(text) ?? []);
    if (!ranges.length) return undefined;
    const prices = await this.getPrices(context);
    return (ids) =>
      keep(ids, (id) => {
        const price = prices[id] ?? 0;
        for (const { from, to } of ranges) if (price >= from && price < to) return true;
        return false;
      });
  }

  async sort({ sort }: ListingQuery, context: Context): Promise<Comparison | undefined> {
    if (sort !== 'price') return undefined;
    const prices = await this.getPrices(context);
    return (a, b) => (prices[a] ?? 0) - (prices[b] ?? 0);
  }

  /** The price that each card shows, by product id. The context expires at the store's next price boundary. */
  async getPrices(context: Context): Promise<Float64Array> {
    await this.index.ensure(context);
    const schedule = await this.reader.rememberIndex(context, 'catalog_listed_prices', async (own) =>
      this.mirror.read(priceTable(this.reader.db(own), own.store, await this.index.ensure(own))),
    );
    const { prices, to } = schedule.at(Number(context.now));
    context.dependencies.expireAt(to);
    return prices;
  }
}
