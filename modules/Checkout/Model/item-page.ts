import type Product from 'Magento_Catalog/Model/Product';
import type { ProductImage } from 'Magento_Catalog/Model/Product/parts';
import type Item from 'Magento_Quote/Model/Item';

/** The product whose page it was chosen on, if that page exists. */
export const pageProductOf = ({ product, group }: Item): Product | undefined =>
  [group, product].find((candidate) => candidate?.isVisible);

export const thumbnailOf = ({ variant, product, group }: Item): ProductImage | undefined =>
  variant?.image('thumbnail') ?? product.image('thumbnail') ?? group?.image('thumbnail');
