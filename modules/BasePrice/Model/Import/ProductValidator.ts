import type { ProductData } from 'Magento_Catalog/Model/Product/data';
import type ImportRow from 'Magento_CatalogImportExport/Model/ImportRow';
import type ImportRun from 'Magento_CatalogImportExport/Model/ImportRun';
import type { ProductValidator as Validator } from 'Magento_CatalogImportExport/Model/Kind/Products';
import { inject } from 'vitrine';
import { type Attributes, readMeasure } from '../measure';
import UnitRepository from '../UnitRepository';

/** Reports the products that ask for a base price and cannot have one. */
export default class ProductValidator implements Validator {
  private readonly units = inject(UnitRepository);

  async validate(product: ProductData, row: ImportRow, { change }: ImportRun): Promise<void> {
    const units = await change.once(this, () => this.units.load(change.transaction));
    const views: (Attributes | undefined)[] = Object.values(product.stores ?? {}).map(
      (view) => view.attributes ?? undefined,
    );
    const results = [undefined, ...views].map((view) => readMeasure(units, view, product.attributes));
    for (const problem of new Set(results.filter((result) => typeof result === 'string'))) {
      // Its variants may supply what it lacks.
      if (product.type === 'configurable' && problem.endsWith('is missing')) continue;
      const remedy =
        'Correct it, or set baseprice_is_enabled=0. A variant takes a missing value from its configurable product.';
      row.warn('additional_attributes', `"${product.sku}" shows no base price: ${problem}.`, remedy);
    }
  }
}
