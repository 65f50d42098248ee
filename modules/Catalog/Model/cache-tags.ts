/** On everything read about products. A change to very many invalidates this one tag in place of theirs. */
export const PRODUCTS_TAG = 'cat_p';
export const CATEGORIES_TAG = 'cat_c';
export const ATTRIBUTES_TAG = 'cat_a';

/** Also invalidated when one of the product's children changes. */
export const productTag = (productId: number): string => `cat_p_${productId}`;

/** Invalidated when a product that the category lists, or listed, changes. */
export const listingTag = (categoryId: number): string => `cat_c_p_${categoryId}`;

/** Invalidated when a product is created or deleted. */
export const SKUS_TAG = 'cat_p_sku';
