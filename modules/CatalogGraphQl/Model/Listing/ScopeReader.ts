import AttributeRepository from 'Magento_Catalog/Model/AttributeRepository';
import CategoryRepository from 'Magento_Catalog/Model/CategoryRepository';
import CurrentIndex from 'Magento_Catalog/Model/Indexer/CurrentIndex';
import type { ListingScope } from 'Magento_Catalog/Model/Listing/query';
import { skuKey } from 'Magento_Catalog/Model/Product/data';
import { productPath } from 'Magento_Catalog/Model/url-paths';
import { parseDecimal } from 'Magento_Directory/Model/decimal';
import { type EqualFilter, fromUid, wantedValues } from 'Magento_GraphQl/Model/values';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { Area, Database, inject, type Request } from 'vitrine';
import { FLAG_DIGITS, isOffered } from './AttributeInputs';
import { ID_FILTER } from './IdFilter';

const MAX_SEARCH = { characters: 128, words: 20 };

interface Range {
  readonly from?: string | null;
  readonly to?: string | null;
}

export type ProductFilter = Readonly<
  Record<string, (EqualFilter & Range & { match?: string | null }) | null | undefined>
>;

const withFlagWord = (value: string): string[] => [
  value,
  ...[...FLAG_DIGITS.keys()].filter((word) => FLAG_DIGITS.get(word) === value),
];

/** A listing's range leaves out its upper end. */
function priceRange({ from, to }: Range): string[] {
  const [lower, upper] = [from, to].map((end) => {
    const amount = end ? parseDecimal(end) : undefined;
    if (end && !amount?.gte(0)) throw new ServiceError('input', '"%end" is not a price.', { end });
    return amount;
  });
  return lower || upper ? [`${lower?.toFixed() ?? ''}-${upper?.plus('0.00001').toFixed() ?? ''}`] : [];
}

/** Turns the arguments of `products` into the scope of a listing. */
export default class ScopeReader {
  private readonly area = inject(Area);
  private readonly db = inject(Database);
  private readonly index = inject(CurrentIndex);
  private readonly attributes = inject(AttributeRepository);
  private readonly categories = inject(CategoryRepository);

  async read(request: Request, search: string, filter: ProductFilter): Promise<ListingScope> {
    const text = this.checked(`${search} ${filter.name?.match ?? ''}`.replace(/[\s\p{Cc}]+/gu, ' ').trim());
    const filters: Record<string, string[]> = { price: priceRange(filter.price ?? {}) };
    for (const { code } of [...(await this.attributes.getAll(request)).values()].filter(isOffered))
      if (filter[code]) filters[code] = (wantedValues(filter[code]) ?? []).flatMap(withFlagWord);
    const ids = await this.productIds(request, filter);
    if (ids) filters[ID_FILTER] = ids.map(String);
    const scope = { isSearch: Boolean(text), text: text || undefined, filters };

    const named = wantedValues(filter.category_uid)?.flatMap(fromUid) ?? wantedValues(filter.category_id);
    const tree = await this.categories.getTree(request);
    if (!named || named.includes(String(tree.rootId))) return scope;
    const known = named.filter((id) => tree.byId.has(Number(id)));
    if (known.length === 1) return { ...scope, categoryId: Number(known[0]) };
    filters[known.length ? 'cat' : ID_FILTER] = known;
    return scope;
  }

  private checked(text: string): string {
    if (text.length > MAX_SEARCH.characters || text.split(' ').length > MAX_SEARCH.words)
      throw new ServiceError('input', 'A search may have at most %characters characters and %words words.', MAX_SEARCH);
    if (text && !this.area.isModuleEnabled('Magento_CatalogSearch'))
      throw new ServiceError('input', 'Search is disabled.');
    return text;
  }

  private async productIds(request: Request, filter: ProductFilter): Promise<number[] | undefined> {
    const [skus, urlKeys] = [wantedValues(filter.sku), wantedValues(filter.url_key)];
    if (!skus && !urlKeys) return undefined;
    await this.index.ensure(request);
    let query = this.db.selectFrom('catalog_product').select('product_id');
    if (skus) query = query.where('sku_key', 'in', skus.map(skuKey));
    if (urlKeys) {
      const addressed = this.db
        .selectFrom('url_rewrite')
        .select('entity_id')
        .where((where) => where.and({ store_code: request.store.code, entity_type: 'product', is_redirect: 0 }))
        .where(
          'request_path',
          'in',
          urlKeys.map((key) => productPath(request.store, key)),
        );
      query = query.where('product_id', 'in', addressed);
    }
    return (await query.execute()).map((row) => row.product_id);
  }
}
