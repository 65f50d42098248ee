import { blameInput, noSuchProduct } from 'Magento_Catalog/Model/Api/refusals';
import { setValues, targetOf, viewOf } from 'Magento_Catalog/Model/Api/scoped-values';
import CatalogTransaction from 'Magento_Catalog/Model/CatalogTransaction';
import ProductStorage from 'Magento_Catalog/Model/ProductStorage';
import ProductWriter from 'Magento_Catalog/Model/ProductWriter';
import { decimal } from 'Magento_Directory/Model/decimal';
import type { Input } from 'Vitrine_ServiceContract/Model/contract';
import { invalidField } from 'Vitrine_ServiceContract/Model/ServiceError';
import { Database, inject, type Request } from 'vitrine';
import { type BasePriceManagementInterface, operations } from '../../Api/BasePriceManagementInterface';
import { basePriceOf } from '../measure';
import UnitRepository from '../UnitRepository';
import type { Unit } from '../units';
import { unitWithId } from './UnitService';

const numberIn = (text = ''): number | undefined => Number(text.replace(',', '.')) || undefined;

export default class BasePriceService implements BasePriceManagementInterface {
  readonly operations = operations;
  private readonly db = inject(Database);
  private readonly units = inject(UnitRepository);
  private readonly storage = inject(ProductStorage);
  private readonly catalog = inject(CatalogTransaction);
  private readonly writer = inject(ProductWriter);

  async get(request: Request, { sku }: Input<typeof operations.get>) {
    const [product] = (await this.storage.bySkus(this.db, [sku])).values();
    if (!product) throw noSuchProduct();
    const { attributes = {} } = viewOf(product, targetOf(request));
    return {
      sku: product.sku,
      product_amount: numberIn(attributes.baseprice_product_amount),
      unit_id: numberIn(attributes.baseprice_unit_id),
      reference_amount: numberIn(attributes.baseprice_reference_amount),
    };
  }

  async save(request: Request, { sku, productBasePrice: given }: Input<typeof operations.save>) {
    const unit = await this.activeUnit(request, given.unit_id);
    await this.write(request, sku, {
      baseprice_product_amount: given.product_amount,
      baseprice_unit_id: String(unit.id),
      baseprice_reference_amount: given.reference_amount ?? '',
    });
    return this.get(request, { sku });
  }

  async delete(request: Request, { sku }: Input<typeof operations.delete>) {
    const codes = ['is_enabled', 'product_amount', 'unit_id', 'reference_amount'];
    await this.write(request, sku, Object.fromEntries(codes.map((code) => [`baseprice_${code}`, ''])));
    return true;
  }

  async calculate(request: Request, input: Input<typeof operations.calculate>) {
    const unit = await this.activeUnit(request, input.unitId);
    const referenceAmount = decimal(input.referenceAmountOverride ?? unit.referenceAmount);
    return basePriceOf(decimal(input.price), {
      amount: decimal(input.productAmount),
      unit,
      referenceAmount,
    }).toNumber();
  }

  private async activeUnit(request: Request, id: number): Promise<Unit> {
    const unit = unitWithId(await this.units.getAll(request), id);
    if (!unit.isActive) throw invalidField('unitId', 'The unit is not active.');
    return unit;
  }

  private write(request: Request, sku: string, attributes: Record<string, string>): Promise<void> {
    const saving = this.catalog.run(async (change) => {
      const [product] = (await this.writer.load(change, [sku])).values();
      if (!product) throw noSuchProduct();
      setValues(product, { attributes }, targetOf(request));
      await this.writer.save(change, [product]);
    });
    return saving.catch(blameInput);
  }
}
