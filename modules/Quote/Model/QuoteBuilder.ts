import Pricing from 'Magento_Catalog/Model/Pricing/Pricing';
import ProductRepository from 'Magento_Catalog/Model/ProductRepository';
import { type Context, EventManager, inject } from 'vitrine';
import type { CartContents, Line } from './CartContents';
import CartError from './CartError';
import Item, { type MissingItem } from './Item';
import ItemFactory from './ItemFactory';
import Quote from './Quote';
import StockCheck from './StockCheck';
import TotalsCollector from './TotalsCollector';

function missing({ id, name }: Line): MissingItem {
  return { id, type: 'missing', name, problem: new CartError('%1 is no longer available.', name) };
}

/** Prices what a cart holds, from today's catalog, rules and rates. */
export default class QuoteBuilder {
  private readonly products = inject(ProductRepository);
  private readonly pricing = inject(Pricing);
  private readonly factory = inject(ItemFactory);
  private readonly stock = inject(StockCheck);
  private readonly totals = inject(TotalsCollector);
  private readonly events = inject(EventManager);

  async build(context: Context, contents: CartContents): Promise<Quote> {
    const quote = new Quote(context, contents, await this.itemsOf(context, contents.lines));
    await this.events.dispatch('sales_quote_collect_totals_before', { quote });
    await this.totals.collect(quote);
    await this.events.dispatch('sales_quote_collect_totals_after', { quote });
    return quote;
  }

  /** Checked, but without totals. Earlier lines get the stock first. */
  async itemsOf(context: Context, lines: readonly Line[]): Promise<(Item | MissingItem)[]> {
    if (!lines.length) return [];
    const ids = lines.flatMap(({ productId, groupId }) => (groupId ? [productId, groupId] : productId));
    const [prices, found] = await Promise.all([this.pricing.prepare(context), this.products.getByIds(context, ids)]);
    const products = new Map(found.map((product) => [product.id, product]));
    const items = lines.map((line) => {
      const product = products.get(line.productId);
      if (!product?.isActive) return missing(line);
      const item = this.factory.create(line, product, prices);
      item.group = line.groupId ? products.get(line.groupId) : undefined;
      return item;
    });
    this.stock.check(
      items.filter((item) => item instanceof Item),
      context.store,
    );
    return items;
  }
}
