import type { Generated } from 'vitrine';

export interface ListingRow {
  product_id: number;
  store_code: string;
  category_id: number;
  position: number;
  name_key: string;
  visibility: string;
  is_salable: number;
}

declare module 'vitrine' {
  interface Tables {
    catalog_product: { product_id: Generated<number>; sku_key: string; type: string; data: string; extra: string };
    catalog_product_store: { product_id: number; store_code: string; data: string };
    catalog_product_link: { product_id: number; linked_sku_key: string; is_child: number };
    catalog_category: { category_id: Generated<number>; data: string };
    catalog_category_product: { product_id: number; category_id: number; position: number };
    catalog_attribute: { attribute_id: Generated<number>; code: string; data: string };
    catalog_attribute_option: { option_id: Generated<number>; attribute_id: number; value: string; data: string };
    catalog_listing_index: ListingRow;
    catalog_attribute_index: { product_id: number; store_code: string; attribute_code: string; value: string };
    catalog_index_state: { store_code: string; settings: string };
  }
}

/** The category of `catalog_listing_index` that holds every visible product. */
export const ALL_PRODUCTS = 0;
