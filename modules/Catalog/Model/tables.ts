import type { Generated } from 'vitrine';

declare module 'vitrine' {
  interface Tables {
    catalog_product: { product_id: Generated<number>; sku_key: string; type: string; data: string; extra: string };
    catalog_product_store: { product_id: number; store_code: string; data: string };
    catalog_product_link: { product_id: number; linked_sku_key: string; is_child: number };
    catalog_category: { category_id: Generated<number>; data: string };
    catalog_category_product: { product_id: number; category_id: number; position: number };
    catalog_attribute: { attribute_id: Generated<number>; code: string; data: string };
    catalog_attribute_option: { option_id: Generated<number>; attribute_id: number; value: string; data: string };
    catalog_index_segment: { store_code: string; name: string; segment: number; revision: string; data: string };
    catalog_index_state: { store_code: string; settings: string };
  }
}

/** The category that lists every visible product. */
export const ALL_PRODUCTS = 0;
