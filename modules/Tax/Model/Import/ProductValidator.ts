import { TransactionContext } from 'Magento_Catalog/Model/CatalogReader';
import type { ProductData } from 'Magento_Catalog/Model/Product/data';
import type ImportRow from 'Magento_CatalogImportExport/Model/ImportRow';
import type ImportRun from 'Magento_CatalogImportExport/Model/ImportRun';
import type { ProductValidator as Validator } from 'Magento_CatalogImportExport/Model/Kind/Products';
import { didYouMean, inject, StoreManager } from 'vitrine';
import Calculation from '../Calculation';

const UNTAXED = ['none', '0'];

/** Warns once of each tax class that does not exist. It is no error, since the rules may be imported afterwards. */
export default class ProductValidator implements Validator {
  private readonly calculation = inject(Calculation);
  private readonly stores = inject(StoreManager);

  async validate(product: ProductData, row: ImportRow, { change }: ImportRun): Promise<void> {
    const { names, settled } = await change.once(this, async () => {
      const { classes } = await this.calculation.load(new TransactionContext(this.stores.default, change.transaction));
      const known = classes.filter(({ type }) => type === 'PRODUCT');
      const spellings = known.flatMap(({ id, name }) => [String(id), name.toLowerCase()]);
      return { names: known.map(({ name }) => name), settled: new Set([...UNTAXED, ...spellings]) };
    });
    for (const { taxClass } of [product, ...Object.values(product.stores ?? {})]) {
      if (!taxClass || settled.has(taxClass.toLowerCase())) continue;
      settled.add(taxClass.toLowerCase());
      const remedy = didYouMean(taxClass, names) ?? `Add it with rules:import, or use None or ${names.join(', ')}.`;
      row.warn('tax_class_name', `There is no tax class "${taxClass}", so its products are not taxed.`, remedy);
    }
  }
}
