export interface PriceIndexRow {
  product_id: number;
  store_code: string;
  customer_group_id: number;
  category_id: number;
  /** In milliseconds since 1970. */
  valid_from: number;
  valid_to: number;
  /** The lowest final price, as the store shows it. */
  min_price: string;
}

declare module 'vitrine' {
  interface Tables {
    catalog_price_index: PriceIndexRow;
    catalog_price_index_state: { store_code: string; customer_group_id: number; fingerprint: string; valid_to: number };
  }
}

export const FOREVER = Number.MAX_SAFE_INTEGER;
