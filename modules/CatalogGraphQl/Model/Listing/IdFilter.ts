import { keep } from 'Magento_Catalog/Model/Listing/ids';
import type { ListingModifier, ListingScope, Narrowing } from 'Magento_Catalog/Model/Listing/query';

/** No attribute can have this code. */
export const ID_FILTER = 'product ids';

/** Keeps only the products whose ids are given; with an empty list, none. */
export default class IdFilter implements ListingModifier {
  filter({ filters }: ListingScope): Narrowing | undefined {
    if (!filters?.[ID_FILTER]) return undefined;
    const wanted = new Set(filters[ID_FILTER].map(Number));
    return (ids) => keep(ids, (id) => wanted.has(id));
  }
}
