import type { Panel, Shown } from 'Magento_Catalog/Model/Adminhtml/Product/panel';
import { skuKey } from 'Magento_Catalog/Model/Product/data';
import Currency from 'Magento_Directory/Model/Currency';
import { decimal } from 'Magento_Directory/Model/decimal';
import type { Row, Submission } from 'Vitrine_ServiceContract/Model/admin';
import { refuse } from 'Vitrine_ServiceContract/Model/admin-values';
import { inject } from 'vitrine';
import { type Attributes, basePriceOf, CODES, type Measure, positiveNumber, readMeasure } from '../measure';
import UnitRepository from '../UnitRepository';

const AMOUNTS = ['baseprice_product_amount', 'baseprice_reference_amount'];

export default class ProductPanel implements Panel {
  private readonly units = inject(UnitRepository);

  async load(shown: Shown): Promise<Row> {
    const { attributes = {} } = shown.product;
    const { baseprice_is_enabled: enabled, baseprice_unit_id } = attributes;
    return {
      ...Object.fromEntries(AMOUNTS.map((code) => [code, positiveNumber(attributes[code] ?? '')?.toFixed()])),
      baseprice_unit_id,
      baseprice_is_enabled: enabled && !/^(0|no|false)$/i.test(enabled),
      baseprice_result: this.resultOf(shown, await this.measureOf(shown)),
    };
  }

  async apply(shown: Shown, { changes }: Submission): Promise<void> {
    const { product } = shown;
    const changed = CODES.filter((code) => changes[code] !== undefined);
    if (!changed.length) return;
    const attributes = { ...product.attributes };
    for (const code of changed) {
      const value = changes[code];
      if (value === '0' && AMOUNTS.includes(code)) refuse(code, 'A quantity must be above 0.');
      if (value) attributes[code] = value;
      else delete attributes[code];
    }
    product.attributes = attributes;
    const measure = await this.measureOf(shown);
    // A configurable product's variants may supply what it lacks.
    if (typeof measure !== 'string' || product.type === 'configurable') return;
    const field = CODES.find((code) => measure.startsWith(code));
    refuse(field, 'A base price needs an amount and an active unit.');
  }

  private async measureOf({ product, db }: Shown): Promise<Measure | string | undefined> {
    const parent = await db
      .selectFrom('catalog_product_link as link')
      .innerJoin('catalog_product as parent', 'parent.product_id', 'link.product_id')
      .select('parent.data')
      .where('link.linked_sku_key', '=', skuKey(product.sku))
      .where('link.is_child', '=', 1)
      .where('parent.type', '=', 'configurable')
      .executeTakeFirst();
    const inherited: Attributes | undefined = parent && JSON.parse(parent.data).attributes;
    return readMeasure(await this.units.load(db), product.attributes, inherited);
  }

  private resultOf({ request, product: { price } }: Shown, measure: Measure | string | undefined): string {
    if (typeof measure !== 'object' || price === undefined) return '';
    const currency = Currency.of(request.store);
    const reference = `${currency.formatNumber(measure.referenceAmount)} ${request.translate(measure.unit.referenceLabel)}`;
    return `${currency.format(basePriceOf(decimal(price), measure))} / ${reference}`;
  }
}
