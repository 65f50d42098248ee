import { describe, expect, test } from 'vitest';
import { XSI } from '../support/framework.js';
import { moduleFiles } from '../support/project.js';
import { configurable, priceShop, simple, squeeze, tier } from './price-shop.js';

const PRODUCTS = [
  simple('BAG', 34),
  simple('SALE', 32, { special_price: 25.6 }),
  configurable('HOODIE', { S: { price: 9 }, M: { price: 58 } }),
  configurable('SAME', { S: { price: 20 }, M: { price: 20 } }),
  configurable('TEE', { S: { price: 22, special_price: 18 }, M: { price: 22 } }),
  configurable('MIX', { S: { price: 48 }, M: { price: 52, special_price: 39.99 } }),
];

const items = (settings, tag = 'item') =>
  Object.entries(settings)
    .map(([name, value]) =>
      typeof value === 'string'
        ? `<${tag} name="${name}" xsi:type="string">${value}</${tag}>`
        : `<${tag} name="${name}" xsi:type="array">${items(value)}</${tag}>`,
    )
    .join('');

function priceModule(settings, templates) {
  const layout = `<layout ${XSI}><referenceBlock name="render.product.prices">
    <arguments>${items(settings, 'argument')}</arguments></referenceBlock></layout>`;
  const files = Object.entries(templates).map(([name, text]) => [`view/frontend/templates/${name}.njk`, text]);
  const own = { 'view/frontend/layout/catalog_product_prices.xml': layout, ...Object.fromEntries(files) };
  return moduleFiles('Acme_Prices', own, ['Magento_ConfigurableProduct', 'Magento_Tax']);
}

describe('the bundled templates', async () => {
  const shop = await priceShop(PRODUCTS, {
    tiers: [tier('BAG', 3, 30), tier('BAG', 10, 27.49), tier('HOODIE-M', 2, 50)],
  });

  test("a price has Magento's classes, ids, data attributes and schema.org markup", async () => {
    const box = (await shop.page('/bag.html'))('.product-info-price .price-box.price-final_price');
    expect(box.data()).toEqual({ role: 'priceBox', productId: 1, priceBox: 'product-id-1' });
    expect(box.children('span').attr()).toMatchObject({
      class: 'price-container price-final_price tax weee',
      itemprop: 'offers',
    });
    expect(box.find('#product-price-1.price-wrapper').data()).toEqual({ priceAmount: 34, priceType: 'finalPrice' });
    expect(
      box
        .find('meta')
        .toArray()
        .map(({ attribs }) => attribs.content),
    ).toEqual(['34', 'USD']);
    expect((await shop.page('/all.html'))('.price-box [itemprop]')).toHaveLength(0);
  });

  test('a special price comes with the regular one', async () => {
    expect(await shop.card('SALE', '.special-price')).toBe('Special Price $25.60');
    expect(await shop.card('SALE', '.old-price #old-price-2[data-price-type=oldPrice]')).toBe('$32.00');
  });

  test('quantity prices state the saving, by variant where they differ', async () => {
    expect(await shop.main('BAG', '.prices-tier')).toBe(
      'Buy 3 for $30.00 each and save 12% Buy 10 for $27.49 each and save 19%',
    );
    expect(await shop.main('HOODIE', '.tier-price-block')).toBe('HOODIE-M Buy 2 for $50.00 each and save 14%');
  });

  test('cards show a range, or one price if the variants agree', async () => {
    expect(await shop.card('HOODIE', '.price-box')).toBe('$9.00 - $58.00');
    expect(await shop.card('SAME', '.normal-price')).toBe('$20.00');
    expect(await shop.main('HOODIE', '.price-box')).toBe('As low as $9.00');
  });

  test('only a reduced variant is struck, and both figures are its own', async () => {
    expect(await shop.card('TEE', '.price-box')).toBe('$18.00 - $22.00 Regular Price $22.00');
    expect(await shop.main('MIX', '.price-box')).toBe('As low as $39.99 Regular Price $52.00');
    const { product, prices } = await shop.open('TEE');
    expect(prices.range(product).offers.map((offer) => prices.reduction(offer)?.from.value.toNumber())).toEqual([
      22,
      undefined,
    ]);
  });
});

test('without the price-range module, cards say "As low as"', async () => {
  const shop = await priceShop(PRODUCTS, { config: { modules: { Vitrine_PriceRange: false } } });
  expect(await shop.card('HOODIE', '.price-box')).toBe('As low as $9.00');
  expect(await shop.card('TEE', '.price-box')).toBe('As low as $18.00 Regular Price $22.00');
  expect(await shop.card('SAME', '.price-box')).toBe('$20.00');
});

test("money is written in the store's locale and currency", async () => {
  const settings = { 'general/locale/code': 'de_DE', 'currency/options/base': 'EUR' };
  const shop = await priceShop([simple('SOFA', 1234.5)], { settings });
  expect(await shop.card('SOFA', '.price')).toBe('1.234,50 €');
  await shop.configure('currency/options/base', 'JPY');
  expect(await shop.card('SOFA', '.price')).toBe('1.235 ¥');
});

test("a module in app/code shows ranges with Magento's block methods, and beats the bundled one", async () => {
  const final_price = {
    render_template: 'Acme_Prices::range.phtml',
    amount_render_template: 'Acme_Prices::amount.phtml',
  };
  const files = priceModule(
    { configurable: { prices: { final_price } } },
    {
      range: `{% set item = block.getSaleableItem() %}{% set amount = block.getPriceType('final_price').getAmount() %}
        {{ block.renderAmount(amount, {
          price_id: block.getPriceId('product-price-' ~ (block.getIdSuffix() or '')), include_container: true,
          min_price: amount.getValue() if block.hasSpecialPrice() else item.getMinPrice(), max_price: item.getMaxPrice()
        }) }}`,
      amount: `<b id="{{ block.getPriceId() }}" class="{{ block.getZone() }}">
        {% if block.getMinPrice() < block.getMaxPrice() %}
        {{ block.formatCurrency(block.getMinPrice(), block.getIncludeContainer()) ~ ' - ' ~ block.formatCurrency(block.getMaxPrice(), true) }}
        {% else %}{{ block.formatCurrency(block.getDisplayValue(), true) }}{% endif %}</b>`,
    },
  );
  const shop = await priceShop(PRODUCTS, { files });
  expect(await shop.card('HOODIE', 'b#product-price-5.item_list')).toBe('$9.00 - $58.00');
  expect(await shop.card('MIX', 'b')).toBe('$39.99 - $48.00');
  expect(await shop.card('SAME', 'b .price')).toBe('$20.00');
  expect(await shop.card('BAG', 'b')).toBe('');
});

test("a type's default beats the general price code, each key by itself; adjustment sets are not merged", async () => {
  const adjustment = (template) => ({
    adjustment_render_class: 'Acme\\Prices\\Adjustment',
    adjustment_render_template: `Acme_Prices::${template}.phtml`,
  });
  const settings = {
    simple: {
      default_render_template: 'Acme_Prices::plain.phtml',
      adjustments: { final_price: { tax: adjustment('tax'), deposit: adjustment('deposit') } },
    },
  };
  const files = {
    ...priceModule(settings, {
      plain: "{{ block.priceCode }} {{ block.renderAmount(block.getOffer().final, { hint: 'passed' }) }}",
      tax: 'own tax {{ block.getHint() }} in {{ block.getZone() }}',
      deposit: 'no amount carries this',
    }),
    'app/code/Acme/Prices/Adjustment.js':
      "import Base from 'Magento_Catalog/Pricing/Render/AbstractAdjustment'; export default class extends Base {}",
  };
  const shop = await priceShop(PRODUCTS, { files, settings: { 'tax/display/type': '3' } });
  const $ = await shop.page('/bag.html');
  expect(squeeze($('.product-info-price .price-box').text())).toBe('final_price $34.00 own tax passed in item_view');
  expect(await shop.card('SAME', '.price-excluding-tax')).toBe('$20.00');
});
