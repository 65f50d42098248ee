import { taxClassOf, taxSection } from '../cart/workshop.js';

const picture = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 80 100"><circle cx="40" cy="50" r="30" fill="${fill}"/></svg>`;
const pictured = (name) => ({
  base_image: `/${name}.svg`,
  small_image: `/${name}.svg`,
  thumbnail_image: `/${name}.svg`,
});
const grams = (amount) => `baseprice_is_enabled=1,baseprice_product_amount=${amount},baseprice_unit_id=1`;
const listed = { categories: 'Default Category/Goods' };

function tea(color, size, row) {
  const attributes = `color=${color},pack=${size} g,${grams(size)}`;
  const [sku, visibility] = [`tea-${color.toLowerCase()}-${size}`, 'Not Visible Individually'];
  return { sku, name: sku, visibility, additional_attributes: attributes, ...pictured(color.toLowerCase()), ...row };
}

// There is no blue 500 g, and the blue 250 g is sold out.
const TEAS = [
  tea('Green', 250, { price: '5' }),
  tea('Green', 500, { price: '10', special_price: '7.50' }),
  tea('Red', 250, { price: '6' }),
  tea('Blue', 250, { price: '4', is_in_stock: '0' }),
];
const variations = TEAS.map(({ sku, additional_attributes: values }) => `sku=${sku},${values.split(',baseprice')[0]}`);
const configurable = (sku, name, row) => ({
  sku,
  name,
  product_type: 'configurable',
  configurable_variations: variations.join('|'),
  ...pictured('tin'),
  ...row,
});
const selection = (name, type, sku, rest) => `name=${name},type=${type},sku=${sku},price_type=fixed,price=0,${rest}`;

/** Prices are entered net, and shown with 20% tax; those of the soap with 7%. */
export const PRODUCTS = [
  ...TEAS,
  configurable('tea', 'Tea', { ...listed, additional_images: '/side.svg', related_skus: 'mug', upsell_skus: 'soap' }),
  configurable('plain-tea', 'Plain tea'),
  configurable('gift-tea', 'Gift tea', {
    custom_options: 'name=Tag,type=field,required=0,price=10,price_type=percent',
  }),
  { sku: 'mug', name: 'Mug <b>', price: '10', qty: '3', crosssell_skus: 'soap', ...listed, ...pictured('side') },
  {
    sku: 'soap',
    name: 'Soap',
    price: '3.33',
    tax_class_name: taxClassOf(7),
    additional_attributes: grams(100),
    ...listed,
  },
  {
    sku: 'board',
    name: 'Board',
    price: '1033.33',
    custom_options: [
      'name=Wood,type=drop_down,required=1,price=0,price_type=fixed,option_title=Pine',
      'name=Wood,type=drop_down,required=1,price=12.5,price_type=percent,option_title=Oak',
      'name=Engraving,type=field,required=0,price=4.17,price_type=fixed',
    ].join('|'),
  },
  {
    sku: 'box',
    name: 'Box',
    product_type: 'bundle',
    bundle_price_type: 'dynamic',
    bundle_values: [
      selection('Cup', 'radio', 'mug', 'required=1,default=1,default_qty=1,can_change_qty=1'),
      selection('Extras', 'checkbox', 'soap', 'required=0,default=0,default_qty=1'),
    ].join('|'),
  },
  {
    sku: 'book',
    name: 'Book',
    product_type: 'downloadable',
    additional_attributes: 'links_purchased_separately=1',
    downloadable_links: ['title=Text,price=0', 'title=Audio,price=5']
      .map((link) => `${link},link_type=url,link_url=https://example.com/book`)
      .join('|'),
  },
  { sku: 'set', name: 'Set', product_type: 'grouped', associated_skus: 'soap=1,mug=1' },
].map((row) => ({ product_websites: 'base,de', tax_class_name: taxClassOf(20), ...row }));

export const FILES = {
  ...Object.fromEntries(
    Object.entries({ tin: 'gray', side: 'tan', green: 'green', red: 'red', blue: 'blue' }).map(([name, fill]) => [
      `pub/media/catalog/product/${name}.svg`,
      picture(fill),
    ]),
  ),
  'rules.json': JSON.stringify({ tax: taxSection([20, 7]) }),
  'tiers.csv': `sku,tier_price_website,tier_price_customer_group,tier_price_qty,tier_price,tier_price_value_type
soap,All Websites [USD],ALL GROUPS,5,3,Fixed`,
  'history.csv': 'sku,store_view_code,from_date,past_price\ntea-green-500,de,2020-01-01,9',
  'app/etc/config.json': JSON.stringify({
    stores: { default: { name: 'English', website: 'base' }, de: { name: 'Deutsch', website: 'de' } },
    system: {
      default: { 'tax/display/type': '2', 'tax/cart_display/price': '2', 'tax/cart_display/subtotal': '2' },
      websites: { de: { 'currency/options/base': 'EUR', 'catalog/prior_price/enabled': '1' } },
      stores: { de: { 'general/locale/code': 'de_DE' } },
    },
  }),
};
