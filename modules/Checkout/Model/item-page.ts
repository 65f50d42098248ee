import type Product from 'Magento_Catalog/Model/Product';
import type Item from 'Magento_Quote/Model/Item';

/** The product whose page it was chosen on, if that page exists. */
export const pageProductOf = ({ product, group }: Item): Product | undefined =>
  [group, product].find((candidate) => candidate?.isVisible);
