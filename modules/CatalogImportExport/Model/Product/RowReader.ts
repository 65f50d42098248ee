import { type AttributeData, isAttributeCode } from 'Magento_Catalog/Model/Attribute';
import type { ProductData, StoreValues } from 'Magento_Catalog/Model/Product/data';
import { didYouMean, type StoreManager } from 'vitrine';
import type CategoryPaths from '../CategoryPaths';
import { categoryList } from '../CategoryPaths';
import { type Codec, list, storeCode, verbatim, websiteCode } from '../Cell/codecs';
import type ImportFile from '../ImportFile';
import type ImportRow from '../ImportRow';
import { type Column, kept } from './Column';
import { COLUMNS, KEPT_COLUMNS, KEY_COLUMNS } from './columns';
import { attributeColumn, positions } from './special-columns';

const KNOWN = [...COLUMNS, ...KEPT_COLUMNS];
const KNOWN_NAMES = [...KEY_COLUMNS, ...KNOWN.map(({ name }) => name)];

function otherColumn(file: ImportFile, name: string, attributes: ReadonlyMap<string, AttributeData>): Column[] {
  if (attributes.has(name)) return [attributeColumn(name)];
  if (name in Object.prototype) {
    file.report.error(file.headerPlace, name, 'A column cannot have this name.');
    return [];
  }
  const asAttribute = isAttributeCode(name) ? `For an attribute, write ${name}=… in additional_attributes.` : undefined;
  const message = 'Vitrine does not know this column, and only keeps it for the export.';
  file.report.warn(file.headerPlace, name, message, didYouMean(name, KNOWN_NAMES) ?? asAttribute);
  return [kept(name, verbatim)];
}

/** Lays the cells of a row over a product. */
export default class RowReader {
  private readonly columns: readonly Column[];
  private readonly storeCode: Codec<string>;
  private readonly websites: Codec<string[]>;

  constructor(
    file: ImportFile,
    stores: StoreManager,
    attributes: ReadonlyMap<string, AttributeData>,
    private readonly categories: CategoryPaths,
  ) {
    const others = file.columns.filter((name) => !KNOWN_NAMES.includes(name));
    this.columns = [
      ...KNOWN.filter(({ name }) => file.indexOf.has(name)),
      ...others.flatMap((name) => otherColumn(file, name, attributes)),
    ];
    this.storeCode = storeCode(stores);
    const website = websiteCode(stores);
    this.websites = {
      parse: (cell, notation) => list.parse(cell, notation).map((code) => website.parse(code, notation)),
      format: list.format,
    };
  }

  async apply(row: ImportRow, product: ProductData): Promise<void> {
    const view = this.viewOf(row, product);
    for (const column of this.columns) if (row.raw(column.name)) column.read(row, product, view);
    if (row.clears('product_websites')) product.websites = [];
    else row.copy('product_websites', this.websites, product, 'websites');
    if (row.raw('categories')) await this.readCategories(row, product);
    row.copy('category_positions', positions, product, 'categoryPositions');
    if (product.categoryPositions && product.categoryPositions.length !== product.categoryIds?.length)
      row.error('category_positions', 'There must be one position for each category.');
  }

  private viewOf(row: ImportRow, product: ProductData): StoreValues | undefined {
    const code = isStoreRow(row) ? row.read('store_view_code', this.storeCode) : undefined;
    if (!code) return undefined;
    const view = product.stores?.[code] ?? {};
    product.stores = { ...product.stores, [code]: view };
    return view;
  }

  private async readCategories(row: ImportRow, product: ProductData): Promise<void> {
    const ids = new Set<number>();
    for (const names of row.read('categories', categoryList) ?? [])
      ids.add((await this.categories.ensure(names, row, 'categories')).id);
    const { categoryIds: former = [], categoryPositions: places } = product;
    product.categoryIds = [...ids];
    product.categoryPositions = places && ids.size ? [...ids].map((id) => places[former.indexOf(id)] ?? 0) : undefined;
  }
}

/** Magento calls the default scope `admin`. */
export const isStoreRow = (row: ImportRow): boolean => !/^(admin)?$/i.test(row.raw('store_view_code'));
