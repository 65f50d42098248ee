import { endOf, startOf } from 'Magento_Directory/Model/store-time';
import { listOf, type Row, type Submission } from 'Vitrine_ServiceContract/Model/admin';
import { readProperties, refuse, writeProperties } from 'Vitrine_ServiceContract/Model/admin-values';
import { inject, StoreManager } from 'vitrine';
import { isComposite } from '../../Product/data';
import type { Panel, Shown } from './panel';

const PROPERTIES = {
  texts: [
    ...['name', 'urlKey', 'description', 'shortDescription', 'metaTitle', 'metaDescription', 'visibility'],
    ...['price', 'specialPrice', 'specialFrom', 'specialTo', 'taxClass', 'weight', 'qty', 'minCartQty', 'maxCartQty'],
  ],
  flags: ['isEnabled', 'isInStock', 'managesStock'],
};

/** Texts, prices, stock, categories and websites. */
export default class General implements Panel {
  private readonly stores = inject(StoreManager);

  load({ product, own, store }: Shown): Row {
    const { sku, type, categoryIds = [], websites = [], backorders = 0, stores = {} } = product;
    const differing = this.stores.all.filter(({ code }) => Object.keys(stores[code] ?? {}).length);
    return {
      ...readProperties(own, PROPERTIES, Boolean(store)),
      visibility: own.visibility ?? (store ? '' : 'both'),
      hasNoSpecialPrice: own.specialPrice === null,
      sku,
      type,
      backorders: backorders > 0,
      categoryIds: categoryIds.join(),
      websites: websites.join(),
      store_values: differing.map(({ name }) => name).join(', '),
      isComposite: isComposite(type),
      isPricedByChildren: type === 'configurable' || type === 'grouped',
      [`is_${type}`]: true,
    };
  }

  apply({ product, own }: Shown, { changes }: Submission): void {
    writeProperties(own, PROPERTIES, changes);
    if (changes.hasNoSpecialPrice === '1') own.specialPrice = null;
    else if (changes.hasNoSpecialPrice && own.specialPrice === null) delete own.specialPrice;
    if (changes.backorders) product.backorders = Number(changes.backorders);
    if (changes.websites !== undefined) {
      const websites = listOf(changes.websites);
      // A new product without any gets the default one.
      product.websites = websites.length || product.id ? websites : undefined;
    }
    if (changes.categoryIds !== undefined) {
      const { categoryIds: former = [], categoryPositions: places } = product;
      product.categoryIds = listOf(changes.categoryIds).map(Number);
      product.categoryPositions = places && product.categoryIds.map((id) => places[former.indexOf(id)] ?? 0);
    }
    const { specialFrom: from, specialTo: to } = own;
    if ((changes.specialFrom || changes.specialTo) && from && to && endOf(to, 'UTC') <= startOf(from, 'UTC'))
      refuse('specialTo', 'It ends before it starts.');
    const { minCartQty = 0, maxCartQty } = product;
    if ((changes.minCartQty || changes.maxCartQty) && Number(minCartQty) > Number(maxCartQty))
      refuse('maxCartQty', 'It is below the minimum.');
  }
}
