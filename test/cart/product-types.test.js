import { beforeAll, describe, expect, it } from 'vitest';
import { shopOf, textsOf } from './shopper.js';

const priced = (title, price = '0', isPercent = false) => ({ title, price, isPercent });
const option = (title, type, fields) => ({ ...priced(title), type, isRequired: false, values: [], ...fields });
const selection = (sku, fields) => ({
  sku,
  price: '0',
  isPercent: false,
  isDefault: false,
  qty: '1',
  canChangeQty: false,
  ...fields,
});
const tee = (size, color, fields) => ({
  sku: `tee-${size}-${color}`,
  price: '20',
  visibility: 'none',
  attributes: { size, color },
  ...fields,
});
const TEES = [
  tee('S', 'Red', { qty: '2' }),
  tee('S', 'Blue', { qty: '0' }),
  tee('M', 'Red', { price: '24' }),
  tee('L', 'Red', { qty: '0' }),
  tee('M', 'Green', { price: '24' }),
];
const bundleOptions = [
  {
    title: 'Drink',
    type: 'select',
    isRequired: true,
    selections: [
      selection('tea', { isDefault: true, canChangeQty: true }),
      selection('coffee', { price: '10', isPercent: true }),
    ],
  },
  {
    title: 'Extras',
    type: 'checkbox',
    isRequired: false,
    selections: [selection('honey', { qty: '2', price: '3' }), selection('jam')],
  },
];

const PRODUCTS = [
  ...TEES,
  { sku: 'tee', type: 'configurable', variants: TEES.map(({ sku, attributes }) => ({ sku, values: attributes })) },
  { sku: 'tea', price: '4', qty: '10' },
  { sku: 'coffee', price: '8', specialPrice: '7' },
  { sku: 'honey', price: '5' },
  { sku: 'jam', price: '6', qty: '0' },
  {
    sku: 'set',
    type: 'grouped',
    groupedItems: ['tea', 'coffee', 'jam'].map((sku) => ({ sku, qty: sku === 'tea' ? '2' : '0' })),
  },
  { sku: 'crate', type: 'bundle', bundlePriceType: 'dynamic', bundleOptions },
  { sku: 'box', type: 'bundle', bundlePriceType: 'fixed', price: '30', bundleOptions },
  {
    sku: 'book',
    type: 'downloadable',
    price: '10',
    attributes: { links_purchased_separately: '1' },
    links: [
      { title: 'PDF', price: '0', url: 'https://example.com/paid.pdf' },
      { title: 'Audio', price: '6', url: 'https://example.com/paid.mp3' },
    ],
    samples: [{ title: 'Chapter one', price: '0', url: 'https://example.com/free.pdf' }],
  },
  {
    sku: 'album',
    type: 'downloadable',
    price: '9',
    links: [{ title: 'MP3', price: '2', url: 'https://example.com/paid.mp3' }],
  },
  {
    sku: 'class',
    type: 'virtual',
    price: '50',
    customOptions: [
      option('Day', 'date', { isRequired: true }),
      option('Start', 'time'),
      option('Reminder', 'date_time'),
    ],
  },
  {
    sku: 'board',
    price: '40',
    qty: '3',
    customOptions: [
      option('Wood', 'drop_down', {
        isRequired: true,
        values: [priced('Oak'), priced('Walnut', '25', true), priced('Pine', '-5')],
      }),
      option('Edge', 'radio', { values: [priced('Round', '2')] }),
      option('Extras', 'checkbox', { values: [priced('Loop', '4'), priced('Wax', '6')] }),
      option('Feet', 'multiple', { values: [priced('Cork', '1')] }),
      option('Engraving', 'field', { price: '9', maxCharacters: 5 }),
      option('Letter', 'area'),
    ],
  },
  { sku: 'print', price: '5', customOptions: [option('Photo', 'file', { isRequired: true })] },
];

let shop;
beforeAll(async () => {
  shop = await shopOf(PRODUCTS);
});

const checkedIn = ({ $ }) =>
  textsOf($, '#product_addtocart_form label:has([checked]), #product_addtocart_form [selected]');

describe('a configurable product', () => {
  it('is added and edited by its swatches, at the price of the variant', async () => {
    const shopper = shop.shopper();
    await shopper.add('tea');
    expect((await shopper.add('tee', { S: true, Red: true })).rows[1]).toBe('1 × tee (Size S; Color Red) = $20.00');
    await shopper.add('honey');
    expect((await shopper.edit(1, { M: true, Quantity: 2 })).rows).toEqual([
      '1 × tea = $4.00',
      '2 × tee (Size M; Color Red) = $48.00',
      '1 × honey = $5.00',
    ]);
  });

  it('merges a line that is edited into the same as another', async () => {
    const shopper = shop.shopper();
    await shopper.add('tee', { M: true, Red: true });
    await shopper.add('tee', { M: true, Green: true });
    expect((await shopper.edit(1, { Red: true })).rows).toEqual(['2 × tee (Size M; Color Red) = $48.00']);
  });

  it('marks values that cannot be had, and prices those that decide the price', async () => {
    const { $ } = await shop.shopper().open('/tee.html');
    expect(textsOf($, '.swatch-option')).toEqual([
      'S $20.00',
      'M $24.00',
      'L (not available)',
      'Blue (not available)',
      'Green',
      'Red',
    ]);
  });

  it.each([
    [{ S: true, Blue: true }, 'tee (S, Blue) is out of stock.'],
    [{ S: true, Green: true }, 'tee does not come in this combination: S, Green.'],
    [{ S: true }, 'Please make a choice for “Color”.'],
    [{ S: true, Red: true }, 'tee (S, Red): only 2 in stock.'],
  ])('explains why not %o, and keeps the choices', async (fill, message) => {
    const page = await shop.shopper().add('tee', { ...fill, Quantity: 3 });
    expect(page.messages).toEqual([message]);
    expect(checkedIn(page).map((text) => text.split(' ')[0])).toEqual(Object.keys(fill));
    expect(page.$('#qty').val()).toBe('3');
  });

  it('keeps the line as it was when an edit is refused', async () => {
    const shopper = shop.shopper();
    await shopper.add('tee', { S: true, Red: true });
    const page = await shopper.edit(0, { Blue: true });
    expect(page.location).toMatch(/^\/checkout\/cart\/configure\/id\/1\/\?/);
    expect(checkedIn(page)[1]).toBe('Blue (not available)');
    expect((await shopper.cart()).rows).toEqual(['1 × tee (Size S; Color Red) = $20.00']);
    expect((await shop.shopper().open(page.location)).messages).toEqual(['This item is no longer in your cart.']);
  });

  it('has drop-downs without the swatches module', async () => {
    const plain = await shopOf(PRODUCTS, { config: { modules: { Magento_Swatches: false } } });
    expect((await plain.shopper().add('tee', { M: true, Green: true })).rows).toEqual([
      '1 × tee (Size M; Color Green) = $24.00',
    ]);
  });
});

describe('a grouped product', () => {
  it('makes a line of each product, and edits them together', async () => {
    const shopper = shop.shopper();
    expect((await shopper.add('set', { 'Quantity: coffee': 1 })).rows).toEqual([
      '2 × tea = $8.00',
      '1 × coffee = $7.00',
    ]);
    expect((await shopper.edit(1, { 'Quantity: tea': 0 })).rows).toEqual(['1 × coffee = $7.00']);
    expect((await shopper.edit(0, { 'Quantity: coffee': 2 })).rows).toEqual(['2 × coffee = $14.00']);
  });

  it('adds all or nothing', async () => {
    const shopper = shop.shopper();
    expect((await shopper.add('set', { 'Quantity: tea': 0 })).messages).toEqual([
      'Please enter a quantity for at least one product.',
    ]);
    expect((await shopper.add('set', { 'Quantity: tea': 11, 'Quantity: coffee': 1 })).messages).toEqual([
      'tea: only 10 in stock.',
    ]);
    expect((await shopper.cart()).rows).toEqual([]);
  });
});

describe('a bundle', () => {
  it('with a dynamic price costs what its products cost', async () => {
    const shopper = shop.shopper();
    const page = await shopper.add('crate', { 'Quantity: Drink': 3, '2 × honey': true });
    expect(page.rows).toEqual(['1 × crate (Drink 3 × tea; Extras 2 × honey) = $22.00']);
    expect((await shopper.edit(0, { '2 × honey': false })).rows).toEqual(['1 × crate (Drink 3 × tea) = $12.00']);
    expect((await shopper.edit(0, { coffee: true })).rows).toEqual(['1 × crate (Drink 1 × coffee) = $7.00']);
  });

  it('with a fixed price adds its selections’ prices', async () => {
    const page = await shop.shopper().add('box', { coffee: true, '2 × honey': true, Quantity: 2 });
    expect(page.rows).toEqual(['2 × box (Drink 1 × coffee; Extras 2 × honey) = $78.00']);
  });

  it('shares the stock of its products with other lines', async () => {
    const shopper = shop.shopper();
    await shopper.add('crate', { 'Quantity: Drink': 4, Quantity: 2 });
    await shopper.add('set');
    expect((await shopper.add('tea')).messages).toEqual(['tea: only 10 in stock.']);
  });

  it('refuses a missing, foreign, doubled or sold-out selection', async () => {
    const shopper = shop.shopper();
    const { $ } = await shopper.open('/crate.html');
    const [drink, jam] = [$('select'), $('[type=checkbox][disabled]')];
    const [tea, coffee] = [1, 2].map((index) => [drink.attr('name'), drink.children().eq(index).attr('value')]);
    const tried = async (...fields) =>
      (await shopper.post('/checkout/cart/add', [['product', $('[name=product]').val()], ...fields])).messages;
    expect(await tried()).toEqual(['Please make a choice for “Drink”.']);
    expect(await tried([drink.attr('name'), jam.val()])).toEqual(['Your choice for “Drink” is not available.']);
    expect(await tried(tea, coffee)).toEqual(['Please make only one choice for “Drink”.']);
    expect(await tried(tea, [jam.attr('name'), jam.val()])).toEqual(['jam is out of stock.']);
  });
});

describe('a downloadable product', () => {
  it('adds the prices of the chosen links, whose addresses stay secret', async () => {
    const shopper = shop.shopper();
    const refused = await shopper.add('book');
    expect(refused.messages).toEqual(['Please make a choice for “Downloads”.']);
    expect(refused.text).toContain('https://example.com/free.pdf');
    expect(refused.text).not.toContain('paid.');
    expect((await shopper.add('book', { PDF: true })).rows).toEqual(['1 × book (Downloads PDF) = $10.00']);
    expect((await shopper.edit(0, { Audio: true })).rows).toEqual(['1 × book (Downloads PDF, Audio) = $16.00']);
  });

  it('includes links that are not sold separately', async () => {
    expect((await shop.shopper().add('album')).rows).toEqual(['1 × album (Downloads MP3) = $9.00']);
  });
});

describe('custom options', () => {
  it('show their prices, and the cart charges them', async () => {
    const shopper = shop.shopper();
    expect(textsOf((await shopper.open('/board.html')).$, 'form option')).toEqual([
      'Please choose',
      'Oak',
      'Walnut + $10.00',
      'Pine − $5.00',
    ]);
    const page = await shopper.add('board', {
      Walnut: true,
      Round: true,
      Loop: true,
      Wax: true,
      Cork: true,
      Engraving: 'Zoë',
      Letter: 'a\r\nb',
    });
    expect(page.rows).toEqual([
      '1 × board (Wood Walnut; Edge Round; Extras Loop, Wax; Feet Cork; Engraving Zoë; Letter a b) = $72.00',
    ]);
    const edited = await shopper.edit(0, { Pine: true, None: true, Loop: false, Engraving: '' });
    expect(edited.rows).toEqual(['1 × board (Wood Pine; Extras Wax; Feet Cork; Letter a b) = $42.00']);
  });

  it('make lines of their own, which share the stock', async () => {
    const shopper = shop.shopper();
    await shopper.add('board', { Oak: true, Quantity: 2 });
    expect((await shopper.add('board', { Pine: true })).rows).toHaveLength(2);
    expect((await shopper.add('board', { Walnut: true })).messages).toEqual(['board: only 3 in stock.']);
  });

  it.each(['short', 'long '.repeat(399).trim().replaceAll('o', 'ö')])(
    'keep a typed text after a refusal',
    async (letter) => {
      const page = await shop.shopper().add('board', { Oak: true, Wax: true, Engraving: 'Too long', Letter: letter });
      expect(page.messages).toEqual(['“Engraving” may have at most 5 characters.']);
      expect(page.$('textarea').text()).toBe(letter);
      expect(checkedIn(page)).toEqual(['Oak', 'None', 'Wax + $6.00']);
    },
  );

  it('take dates and times that exist', async () => {
    const shopper = shop.shopper();
    expect((await shopper.add('class')).messages).toEqual(['Please fill in “Day”.']);
    expect((await shopper.add('class', { Day: '2031-02-29' })).messages).toEqual([
      'Please enter “Day” in the form 2030-12-24.',
    ]);
    expect((await shopper.add('class', { Day: '2031-02-28', Start: '25:00' })).messages).toEqual([
      'Please enter “Start” in the form 17:30.',
    ]);
    const page = await shopper.add('class', { Day: '2031-02-28', Start: '17:30', Reminder: '2031-02-27T09:00' });
    expect(page.rows).toEqual(['1 × class (Day Feb 28, 2031; Start 5:30 PM; Reminder Feb 27, 2031, 9:00 AM) = $50.00']);
    expect((await shopper.edit(0, { Start: '', Reminder: '' })).rows).toEqual([
      '1 × class (Day Feb 28, 2031) = $50.00',
    ]);
  });

  it('say that a file cannot be taken', async () => {
    expect((await shop.shopper().add('print')).messages).toEqual([
      '“Photo” needs a file, and this shop does not take uploads.',
    ]);
  });

  it('mark a line whose value the merchant has withdrawn, which can then be edited', async () => {
    const shopper = shop.shopper();
    await shopper.add('board', { Pine: true });
    await shop.alter('board', {
      customOptions: [option('Wood', 'drop_down', { isRequired: true, values: [priced('Oak')] })],
    });
    expect((await shopper.cart()).rows).toEqual(['1 × board = Your choice for “Wood” is not available.']);
    expect((await shopper.edit(0, { Oak: true })).rows).toEqual(['1 × board (Wood Oak) = $40.00']);
  });
});

it('no block failed on any of these pages', () => {
  expect(shop.logger.diagnostics).toEqual([]);
});
