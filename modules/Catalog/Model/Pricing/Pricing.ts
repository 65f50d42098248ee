import GroupRepository, {
  type CustomerGroup,
  findGroup,
  GUEST_GROUP_ID,
  groupIdOf,
} from 'Magento_Customer/Model/GroupRepository';
import Currency from 'Magento_Directory/Model/Currency';
import { argument, type Context, inject } from 'vitrine';
import CatalogReader from '../CatalogReader';
import Price from '../Product/Type/Price';
import PriceBook from './PriceBook';
import PriceMemo from './PriceMemo';
import type { LayerSource, Preparer, PriceDisplay, TypePricing } from './types';

/** What prices are made from, apart from the product and the time. Shared between requests. */
export interface PriceTerms {
  readonly group: CustomerGroup;
  readonly currency: Currency;
  readonly price: Price;
  readonly types: Readonly<Record<string, TypePricing | undefined>>;
  readonly layerSources: readonly LayerSource[];
  readonly display?: PriceDisplay;
  readonly memo: PriceMemo;
}

/** The way to every price. */
export default class Pricing {
  private readonly reader = inject(CatalogReader);
  private readonly groups = inject(GroupRepository);
  private readonly price = inject(Price);
  private readonly types = argument<Record<string, TypePricing>>('types', {});
  private readonly layers = Object.values(argument<Record<string, Preparer<LayerSource>>>('layers', {}));
  private readonly display = argument<Preparer<PriceDisplay> | undefined>('display', undefined);

  /**
   * Loads rules and rates, usually from the cache. The group is the one in `context.vary` unless given.
   *
   * @example const { regular, final } = (await pricing.prepare(request)).unit(product, 3);
   */
  async prepare(context: Context, groupId = groupIdOf(context)): Promise<PriceBook> {
    const key = `price_terms_${groupId}`;
    const terms = context.once(`${key}_read`, () =>
      this.reader.remember(context, key, (own) => this.load(own, groupId)),
    );
    return new PriceBook(context, await terms);
  }

  private async load(context: Context, groupId: number): Promise<PriceTerms> {
    const groups = await this.groups.load(context, this.reader.db(context));
    // A visitor's group may have been removed since they came.
    const group = groups.find(({ id }) => id === groupId) ?? findGroup(groups, GUEST_GROUP_ID);
    return {
      group,
      currency: Currency.of(context.store),
      price: this.price,
      types: this.types,
      layerSources: await Promise.all(this.layers.map((source) => source.prepare(context, group))),
      display: await this.display?.prepare(context, group),
      memo: new PriceMemo(),
    };
  }
}
