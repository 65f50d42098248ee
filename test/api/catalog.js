import { child, csv, simple } from '../catalog/support.js';

const HOME = 'Default Category/Home';

/** One product of each type. */
export const CATALOG_FILES = {
  'products.csv': csv(
    simple('MUG', {
      name: 'Mug',
      qty: '5',
      categories: HOME,
      related_skus: 'TEE',
      tax_class_name: 'Taxable Goods',
      base_image: '/m/u/mug.jpg',
      additional_attributes: 'is_trending=Yes',
    }),
    child('TEE-S', { price: '20', special_price: '15', additional_attributes: 'size=S' }),
    child('TEE-M', { price: '22', additional_attributes: 'size=M' }),
    {
      sku: 'TEE',
      name: 'Tee',
      product_type: 'configurable',
      categories: 'Default Category/Wear/Tops',
      configurable_variations: 'sku=TEE-S,size=S|sku=TEE-M,size=M',
    },
    simple('PEN', {
      name: 'Pen',
      price: '4',
      categories: HOME,
      custom_options:
        'name=Ink,type=drop_down,required=1,price=1,price_type=fixed,option_title=Blue|name=Name,type=field,required=0,price=2,price_type=fixed,max_characters=5',
    }),
    { sku: 'SET', name: 'Set', product_type: 'grouped', associated_skus: 'MUG=1,TEE-M=2' },
    {
      sku: 'KIT',
      name: 'Kit',
      product_type: 'bundle',
      bundle_price_type: 'dynamic',
      bundle_values:
        'name=Cup,type=radio,required=1,sku=MUG,price=0,default=1,default_qty=1,price_type=fixed,can_change_qty=1',
    },
    simple('BOOK', {
      name: 'Book',
      product_type: 'downloadable',
      additional_attributes: 'links_purchased_separately=1',
      downloadable_links: 'title=Part 1,price=3,url=https://example.com/1',
    }),
    simple('OFF', { product_online: '2' }),
  ),
  'tiers.csv': csv({
    sku: 'MUG',
    tier_price_website: 'All Websites [USD]',
    tier_price_customer_group: 'ALL GROUPS',
    tier_price_qty: '3',
    tier_price: '10',
    tier_price_value_type: 'Discount',
  }),
  'rules.json': JSON.stringify({
    cart_rules: [
      { rule_id: 1, name: 'Half', simple_action: 'by_percent', discount_amount: 50, coupon_codes: ['HALF'] },
    ],
  }),
};
