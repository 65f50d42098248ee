import AttributeWriter from 'Magento_Catalog/Model/AttributeWriter';
import CategoryRepository, { namePaths } from 'Magento_Catalog/Model/CategoryRepository';
import CategoryWriter from 'Magento_Catalog/Model/CategoryWriter';
import { type ProductData, skuKey } from 'Magento_Catalog/Model/Product/data';
import { imageFiles } from 'Magento_Catalog/Model/Product/images';
import { problemsOf } from 'Magento_Catalog/Model/Product/validation';
import ProductStorage from 'Magento_Catalog/Model/ProductStorage';
import ProductWriter from 'Magento_Catalog/Model/ProductWriter';
import { argument, inject, type Queryable, StoreManager } from 'vitrine';
import CategoryPaths from '../CategoryPaths';
import { text } from '../Cell/codecs';
import type { FileKind } from '../FileKind';
import type ImportFile from '../ImportFile';
import type ImportRow from '../ImportRow';
import type ImportRun from '../ImportRun';
import { columnOfField } from '../Product/columns';
import { exportProducts } from '../Product/export';
import RowReader, { isStoreRow } from '../Product/RowReader';
import { checkReferences } from '../Product/references';

/** List it in di.xml, under `validators` of `Magento\CatalogImportExport\Model\Kind\Products`. */
export interface ProductValidator {
  /** Gets the product as it will be saved, and its first row, on which to call `warn` or `error`. */
  validate(product: ProductData, row: ImportRow, run: ImportRun): void | Promise<void>;
}

function bySku(batch: readonly ImportRow[]): Map<string, { sku: string; rows: ImportRow[] }> {
  const products = new Map<string, { sku: string; rows: ImportRow[] }>();
  for (const row of batch) {
    const sku = row.require('sku', text);
    if (!sku) continue;
    const product = products.get(skuKey(sku)) ?? { sku, rows: [] };
    products.set(skuKey(sku), product);
    product.rows.push(row);
  }
  for (const { rows } of products.values()) rows.sort((a, b) => Number(isStoreRow(a)) - Number(isStoreRow(b)));
  return products;
}

/** Magento's product file. */
export default class Products implements FileKind {
  readonly requiredColumns = ['sku'];
  readonly foreignColumns = ['tier_price_qty'];
  private readonly stores = inject(StoreManager);
  private readonly writer = inject(ProductWriter);
  private readonly storage = inject(ProductStorage);
  private readonly attributes = inject(AttributeWriter);
  private readonly categories = inject(CategoryRepository);
  private readonly categoryWriter = inject(CategoryWriter);
  private readonly validators = Object.values(argument<Record<string, ProductValidator>>('validators', {}));

  async import(file: ImportFile, run: ImportRun): Promise<string> {
    const { change, report } = run;
    const paths = new CategoryPaths(run, this.categoryWriter, await this.categories.loadData(run.transaction));
    const reader = new RowReader(file, this.stores, await this.attributes.load(change), paths);
    const seen = new Set<string>();
    const touched = new Set<number>();
    let created = 0;
    for await (const batch of file.batches('sku')) {
      const groups = bySku(batch);
      const stored = await this.writer.load(change, [...groups.keys()]);
      const products: ProductData[] = [];
      for (const [key, { sku, rows }] of groups) {
        // A product that was refused in an earlier batch has had its say.
        if (seen.has(key) && !stored.has(key)) continue;
        this.notePlace(key, rows, seen.has(key), run);
        seen.add(key);
        const product = await this.merge(stored.get(key), sku, rows, reader, run);
        if (product) products.push(product);
      }
      const saved = await this.writer.save(change, products);
      created += saved.created.length;
      for (const id of [...saved.created, ...saved.updated]) touched.add(id);
    }
    run.finalChecks.push(() => checkReferences(run, [...seen]));
    if (!seen.size) report.warn(file.headerPlace, undefined, 'There are no rows below the header.');
    const counts = `${created} new, ${touched.size - created} changed, ${seen.size - touched.size} unchanged`;
    return `${seen.size} ${seen.size === 1 ? 'product' : 'products'} (${counts})`;
  }

  async *export(db: Queryable): AsyncGenerator<string[]> {
    yield* exportProducts(() => this.storage.pages(db), namePaths(await this.categories.loadData(db)));
  }

  private notePlace(key: string, rows: readonly ImportRow[], wasSeen: boolean, { report }: ImportRun): void {
    if (!wasSeen && rows[0]) report.places.set(key, rows[0].place);
    const first = report.places.get(key)?.number;
    for (const row of rows.filter((candidate) => !isStoreRow(candidate) && candidate.place.number !== first))
      row.warn('sku', `Row ${first} has the same SKU. Where both have a value, the later one counts.`);
  }

  private async merge(
    stored: ProductData | undefined,
    sku: string,
    rows: ImportRow[],
    reader: RowReader,
    run: ImportRun,
  ) {
    const [first] = rows;
    if (!first) return undefined;
    if (!stored && (isStoreRow(first) || !first.raw('name'))) {
      const remedy = 'A new product starts with a row that has a name and no store_view_code.';
      const lacksName = !isStoreRow(first) && first.file.indexOf.has('name');
      if (lacksName) first.error('name', `The new product "${sku}" has no name.`);
      else first.error('sku', `There is no product "${sku}" to update.`, remedy);
      return undefined;
    }
    const product: ProductData = stored ?? { sku, type: 'simple' };
    for (const row of rows) await reader.apply(row, product);
    if (rows.some((row) => row.hasErrors)) return undefined;
    for (const { field, message, remedy } of problemsOf(product)) first.error(columnOfField(field), message, remedy);
    for (const validator of this.validators) await validator.validate(product, first, run);
    for (const values of [product, ...Object.values(product.stores ?? {})])
      for (const image of imageFiles(values)) run.images.want('product', image, first);
    return first.hasErrors ? undefined : product;
  }
}
