import type { Row, RowPage } from 'Vitrine_ServiceContract/Model/admin';
import { jsonText } from 'Vitrine_ServiceContract/Model/filter-sql';
import { search } from 'Vitrine_ServiceContract/Model/search';
import type { SearchCriteria } from 'Vitrine_ServiceContract/Model/search-criteria';
import { Database, inject, type Request, sql } from 'vitrine';
import { isComposite, type ProductData } from '../Product/data';
import { stockOf } from '../Product/stock';
import ImageUploads from './ImageUploads';

// Longer pages are exports, which have no pictures.
const LONGEST_SHOWN_PAGE = 100;

function rowOf(product: ProductData): Row {
  const { name, sku, type, visibility = 'both', isEnabled = true, price = null, qty = null } = product;
  return {
    ...{ name, sku, type, visibility, isEnabled },
    price: isComposite(type) && product.bundlePriceType !== 'fixed' ? undefined : price,
    qty: isComposite(type) || product.managesStock === false ? undefined : qty,
    isAvailable: stockOf(product).isInStock,
  };
}

/** Every product, by the values that all stores share. */
export default class ProductGrid {
  private readonly db = inject(Database);
  private readonly uploads = inject(ImageUploads);

  async find(request: Request, criteria: SearchCriteria): Promise<RowPage> {
    const query = this.db.selectFrom('catalog_product').select(['product_id', 'data']);
    const { items, total_count } = await search(query, criteria, this.fields());
    const rows = items.map(({ product_id: id, data }) => {
      const product: ProductData = JSON.parse(data);
      const file = items.length <= LONGEST_SHOWN_PAGE && (product.thumbnail ?? product.image ?? product.gallery?.[0]);
      const image = file ? this.uploads.previewOf(request, `catalog/product${file}`, 'product_thumbnail_image') : '';
      return { ...rowOf(product), id, image };
    });
    return { items: rows, total_count };
  }

  /** What `rowOf` gives, in SQL. */
  private fields(): Parameters<typeof search>[2] {
    const value = (key: string) => jsonText(this.db, 'data', key);
    const isOff = (key: string) => sql`coalesce(${value(key)}, '') in ('0', 'false')`;
    const numberOf = (key: string) => sql`cast(coalesce(${value(key)}, '0') as numeric)`;
    const hasChildren = sql`type in ('configurable', 'grouped', 'bundle')`;
    const qty = sql`case when ${hasChildren} or ${isOff('managesStock')} then null else ${value('qty')} end`;
    const isSoldOut = sql`${numberOf('backorders')} = 0 and cast(${qty} as numeric) <= ${numberOf('outOfStockQty')}`;
    return {
      id: { type: 'number', column: 'product_id' },
      name: { type: 'text', column: value('name') },
      sku: { type: 'text', column: 'sku_key' },
      type: 'text',
      visibility: { type: 'text', column: sql`coalesce(${value('visibility')}, 'both')` },
      isEnabled: { type: 'number', column: sql`case when ${isOff('isEnabled')} then 0 else 1 end` },
      price: {
        type: 'number',
        column: sql`case when not ${hasChildren} or ${value('bundlePriceType')} = 'fixed' then ${value('price')} end`,
      },
      qty: { type: 'number', column: qty },
      isAvailable: {
        type: 'number',
        column: sql`case when ${isOff('managesStock')} then 1 when ${isOff('isInStock')} or ${isSoldOut} then 0 else 1 end`,
      },
      parent: {
        type: 'text',
        column: 'parent.sku_key',
        within: (condition) => sql`sku_key in (
          select link.linked_sku_key from catalog_product_link as link
          join catalog_product as parent on parent.product_id = link.product_id
          where link.is_child = 1 and ${condition})`,
      },
      category: {
        type: 'number',
        column: 'member.category_id',
        within: (condition) =>
          sql`product_id in (select member.product_id from catalog_category_product as member where ${condition})`,
      },
    };
  }
}
