import { once } from 'node:events';
import { SMTPServer } from 'smtp-server';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { eventsOf, startRecipient, TOKEN } from '../async-events/support.js';
import { textsOf } from '../cart/shopper.js';
import { allOf, compare, taxClassOf, taxSection } from '../cart/workshop.js';
import { moduleFiles, refusal, themeFiles, vitrine, writeFiles } from '../support/project.js';
import { openOrderDesk } from './orders.js';
import { errorsOf, HOME, inGroup, openShop } from './shop.js';

const PRODUCTS = [
  { sku: 'mug', price: '10', weight: '1', taxClass: taxClassOf(10) },
  { sku: 'vase', price: '30', qty: '5' },
  { sku: 'class', type: 'virtual', price: '40' },
];
const tax = taxSection([10]);
tax.rates[0].region = 'MA';
const coupon = (code, fields) => ({ name: code, simple_action: 'by_percent', coupon_codes: [code], ...fields });
const rules = {
  tax,
  cart_rules: [
    coupon('ALL', { discount_amount: 100, apply_to_shipping: true }),
    coupon('SHIP', { discount_amount: 0, simple_free_shipping: 2 }),
    coupon('CHECK', {
      discount_amount: 50,
      conditions: allOf('Combine', compare('Address', 'payment_method', '==', 'checkmo')),
    }),
  ],
};

const listed = (type, name, code, className) =>
  `<type name="${type}"><arguments><argument name="${name}" xsi:type="array">
    <item name="${code}" xsi:type="string">Acme\\Post\\Model\\${className}</item></argument></arguments></type>`;
const files = {
  'app/etc/config.json': JSON.stringify({
    stores: { default: { name: 'English', website: 'base' }, de: { name: 'Deutsch', website: 'base' } },
    system: {
      default: { 'web/unsecure/base_url': 'https://shop.example/' },
      stores: { de: { 'general/locale/code': 'de_DE', 'design/theme/theme_id': 'Acme/shop' } },
    },
  }),
  ...themeFiles('Acme/shop', 'Vitrine/atelier', {
    'Magento_Email/templates/document.njk':
      "{% extends 'Magento_Email::document.phtml' %}{% block footer %}Acme signs{% endblock %}",
  }),
  ...moduleFiles(
    'Acme_Post',
    {
      'etc/di.xml': `<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
        ${listed('Magento\\Shipping\\Model\\Rates', 'carriers', 'bike', 'Bike')}
        ${listed('Magento\\Payment\\Model\\Methods', 'methods', 'tab', 'Tab')}</config>`,
      'Model/Bike.ts': `export default class {
        collectRates({ destination, parcel }) {
          if (destination.region === 'ME') throw new Error('Flat tire');
          return [{ method: 'today', title: 'Today', amount: parcel.weight.times(2) }];
        } }`,
      'Model/Tab.ts': `import Method from 'Magento_Payment/Model/Method';
        export default class extends Method { isAvailable(quote) { return quote.contents.email.endsWith('@acme.example'); } }`,
    },
    ['Magento_Shipping', 'Magento_Payment'],
  ),
};

let shop;
beforeAll(async () => {
  shop = await openShop(PRODUCTS, { rules, files });
});

async function configure(settings) {
  await shop.app.refresh();
  const before = Object.keys(settings).map((path) => [path, shop.app.stores.default.config(path) ?? '']);
  onTestFinished(() => shop.configure(Object.fromEntries(before)));
  await shop.configure(settings);
}

async function buyerWith(sku, qty = 1, base = '/') {
  const buyer = shop.buyer(base);
  const { id } = await shop.model('Catalog', 'ProductRepository').getBySku(shop.context(), sku);
  await buyer.post(`${base}checkout/cart/add/`, { product: id, qty });
  return buyer;
}

const choicesOf = ({ $ }) => textsOf($, '.choice-card');
const lastOrder = async () =>
  (await shop.orders.getList({ sort_orders: [{ field: 'entity_id', direction: 'DESC' }] })).items[0];

describe('a guest', () => {
  it('orders, is taxed by the address, and finds the cart empty', async () => {
    const buyer = await buyerWith('mug', 2);
    expect((await buyer.review({ region: 'NH' })).totals).toEqual([
      'Subtotal $20.00',
      'Shipping Flat Rate $10.00',
      'Order Total $30.00',
    ]);
    const review = await buyer.review({}, { billing_same: '', ...inGroup('billing', { ...HOME, city: 'Salem' }) });
    expect(review.totals.slice(-2)).toEqual(['Tax $2.00', 'Order Total $32.00']);
    const success = await buyer.place(review);
    expect(textsOf(success.$, '.order-number')).toEqual(['000000001']);
    expect(success.totals).toEqual(review.totals);
    expect(await lastOrder()).toMatchObject({
      grandTotal: '32',
      billingAddress: { city: 'Salem' },
      shippingAddress: { city: 'Boston' },
    });
    expect((await buyer.cart()).rows).toEqual([]);
    expect((await shop.buyer().open('/checkout/onepage/success/')).location).toBe('/checkout/cart/');
  });

  it('is told every mistake at once, and keeps what was typed', async () => {
    const buyer = await buyerWith('mug');
    const page = await buyer.giveAddress({ city: ' ', postcode: '123', company: '<b>"Co"</b>' }, { email: 'ada' });
    expect(page.status).toBe(422);
    expect(errorsOf(page)).toEqual([
      'Enter an email address such as name@example.com.',
      'Enter a city.',
      'Enter a postal code such as 02134.',
    ]);
    expect(page.$('#shipping-company').val()).toBe('<b>"Co"</b>');
    expect(page.$('#shipping-region').val()).toBe('MA');
  });

  it('without scripts is offered the regions of a changed country, and never keeps the former one’s', async () => {
    const buyer = await buyerWith('mug');
    const page = await buyer.giveAddress({ country_id: 'AU', region: 'WA', region_country: 'US', postcode: '6000' });
    expect(errorsOf(page)).toEqual(['Choose a state or province.']);
    expect(textsOf(page.$, '#shipping-region option')).toContain('Tasmania');
    expect(page.$('#shipping-region [selected]')).toHaveLength(0);
  });

  it('cannot skip a step, or choose what is not on offer', async () => {
    expect((await shop.buyer().open('/checkout/')).location).toBe('/checkout/cart/');
    const buyer = await buyerWith('mug');
    expect((await buyer.open('/checkout/onepage/review/')).location).toBe('/checkout/');
    await buyer.giveAddress();
    expect((await buyer.post('/checkout/onepage/place/')).location).toBe('/checkout/onepage/shipping/');
    expect(errorsOf(await buyer.post('/checkout/onepage/shipping/', { method: 'freeshipping_freeshipping' }))).toEqual([
      'Choose a shipping method.',
    ]);
    await buyer.post('/checkout/onepage/shipping/', { method: 'flatrate_flatrate' });
    expect(errorsOf(await buyer.post('/checkout/onepage/payment/', { method: 'free' }))).toEqual([
      'Choose a payment method.',
    ]);
  });

  it('has to sign in where guests may not order', async () => {
    await configure({ 'checkout/options/guest_checkout': '0' });
    expect((await (await buyerWith('mug')).giveAddress()).location).toBe(
      '/customer/account/login/?return_url=%2Fcheckout%2F',
    );
  });

  it('sees a changed total or order again before it is placed', async () => {
    const buyer = await buyerWith('vase');
    const [review, before] = [await buyer.review(), await shop.countOrders()];
    await shop.alter('vase', { price: '33' });
    const again = await buyer.place(review);
    expect(again.messages).toEqual(['The total has changed to $38.00. Please check your order, and place it again.']);
    await buyer.giveAddress({ street: '1 Other Tab Road' });
    const third = await buyer.place(again);
    expect(third.messages[0]).toMatch(/^Your order has changed/);
    expect(await shop.countOrders()).toBe(before);
    await buyer.place(third);
    expect(await lastOrder()).toMatchObject({ grandTotal: '38', shippingAddress: { street: ['1 Other Tab Road'] } });
  });

  it('needs no shipping for what is virtual, and cannot pay for it on delivery', async () => {
    await configure({ 'payment/cashondelivery/active': '1' });
    const buyer = await buyerWith('class');
    const payment = await buyer.giveAddress({}, inGroup('billing', HOME));
    expect(choicesOf(payment)).toEqual(['Check or Money Order']);
    await buyer.place(await buyer.submit(payment, '#co-payment-form'));
    expect(await lastOrder()).toMatchObject({ grandTotal: '40', items: [{ sku: 'class' }] });
    expect((await lastOrder()).shippingAddress).toBeUndefined();
  });

  it('estimates shipping and tax in the cart, and finds that place in the checkout', async () => {
    const buyer = await buyerWith('mug');
    const estimate = (fields) => buyer.post('/checkout/cart/estimatePost/', { country_id: 'US', ...fields });
    expect((await estimate({ region: 'MA' })).totals).toEqual([
      'Subtotal $10.00',
      'Shipping Flat Rate $5.00',
      'Tax $1.00',
      'Order Total $16.00',
    ]);
    expect((await estimate({ postcode: 'x' })).messages).toEqual(['Enter a postal code such as 02134.']);
    await buyer.review();
    expect((await estimate({ region: 'NH' })).totals.at(-1)).toBe('Order Total $15.00');
    const page = await buyer.open('/checkout/onepage/review/');
    expect([page.location, page.$('#shipping-region').val(), page.$('#shipping-city').val()]).toEqual([
      '/checkout/',
      'NH',
      'Boston',
    ]);
  });
});

describe('shipping', () => {
  it('is free from a subtotal, and has to be chosen again below it', async () => {
    await configure({ 'carriers/freeshipping/active': '1', 'carriers/freeshipping/free_shipping_subtotal': '20' });
    const buyer = await buyerWith('mug', 2);
    expect(choicesOf(await buyer.giveAddress())).toEqual(['Free Shipping $0.00', 'Flat Rate $10.00']);
    const review = await buyer.review();
    await buyer.update({ 'Quantity: mug': 1 });
    expect(choicesOf(await buyer.place(review))).toEqual(['Flat Rate $5.00']);
  });

  it('follows handling fees, countries and cart rules', async () => {
    const flat = { type: 'O', handling_fee: '10', handling_type: 'P', sallowspecific: '1', specificcountry: 'US' };
    await configure(
      Object.fromEntries(Object.entries(flat).map(([name, value]) => [`carriers/flatrate/${name}`, value])),
    );
    const buyer = await buyerWith('mug', 3);
    expect(textsOf((await buyer.giveAddress({ country_id: 'DE' })).$, '.checkout-step .message')).toEqual([
      'We cannot ship this order to that address.',
    ]);
    expect(choicesOf(await buyer.giveAddress())).toEqual(['Flat Rate $5.50']);
    await buyer.post('/checkout/cart/couponPost/', { coupon_code: 'SHIP' });
    expect(choicesOf(await buyer.giveAddress())).toEqual(['Flat Rate $0.00']);
  });

  it('takes a module’s carrier, and goes on without one that fails or has a mistyped price', async () => {
    await configure({ 'carriers/bike/active': '1', 'carriers/bike/title': 'Bike' });
    const buyer = await buyerWith('mug', 2);
    expect(choicesOf(await buyer.giveAddress())).toEqual(['Bike – Today $4.00', 'Flat Rate $10.00']);
    expect(choicesOf(await buyer.giveAddress({ region: 'ME' }))).toEqual(['Flat Rate $10.00']);
    await configure({ 'carriers/flatrate/price': 'five' });
    expect(choicesOf(await buyer.giveAddress())).toEqual(['Bike – Today $4.00']);
    expect(shop.logger.lines.join('\n')).toMatch(
      /"bike" failed: Flat tire.*carriers\/flatrate\/price takes an amount/s,
    );
  });

  const HEADER = 'Country,Region/State,Zip/Postal Code,Weight (and above),Shipping Price\n';

  it('by table takes the narrowest place, then the highest threshold reached', async () => {
    writeFiles(shop.root, {
      'rates.csv': `${HEADER}*,*,*,0,30\nUS,*,*,0,9\nUS,*,*,3,12\nUSA,Maine,*,3,7\nUS,MA,021*,0,4\nUS,MA,02134,0,3\n`,
    });
    expect((await vitrine(shop.root, ['shipping:tablerates:import', `${shop.root}/rates.csv`])).stdout).toContain(
      'Imported 6 rates',
    );
    await configure({ 'carriers/flatrate/active': '0', 'carriers/tablerate/active': '1' });
    const prices = async (qty, ...places) => {
      const [buyer, found] = [await buyerWith('mug', qty), []];
      for (const place of places) found.push(...textsOf((await buyer.giveAddress(place)).$, '.choice-card .price'));
      return found;
    };
    const maine = { region: 'ME', postcode: '04101' };
    expect(await prices(1, { postcode: '02134-1234' }, { postcode: '02199' }, maine, { country_id: 'DE' })).toEqual([
      '$3.00',
      '$4.00',
      '$9.00',
      '$30.00',
    ]);
    expect(await prices(3, maine, { postcode: '01001' })).toEqual(['$7.00', '$12.00']);
  });

  it('reads a table with its columns in any order, and decimal commas', async () => {
    writeFiles(shop.root, {
      'saved.csv': 'Shipping Price;Weight (and above);Country;Zip;Region\n9,50;0,125;DEU;*;*\n',
    });
    expect(await shop.model('OfflineShipping', 'RateFile').read(`${shop.root}/saved.csv`)).toEqual([
      { measure: 'weight', country: 'DE', region: '*', postcode: '*', threshold: '0.125', price: '9.5' },
    ]);
  });

  it.each([
    ['US,*,*,1,"1,204"', 'not an amount'],
    ['XX,*,*,0,1', "not a country's code"],
    ['US,Bavaria,*,0,1', 'not a region of US'],
    ['US,*,1*1,0,1', 'not a postcode'],
    ['US,*,*,1,-1', 'not an amount'],
    ['us,,,0.0,2', 'same place and threshold'],
  ])('refuses the table row %s with its line', async (row, reason) => {
    writeFiles(shop.root, { 'bad.csv': `${HEADER}US,*,*,0,5\n${row}\n` });
    const diagnostic = await refusal(() => shop.model('OfflineShipping', 'RateFile').read(`${shop.root}/bad.csv`));
    expect(diagnostic).toMatchObject({ line: 3, message: expect.stringContaining(reason) });
  });
});

describe('payment', () => {
  const offerFor = async (buyer, fields) =>
    choicesOf(await buyer.submit(await buyer.giveAddress({}, fields), '#co-shipping-method-form'));

  it('follows the settings, and takes a module’s method', async () => {
    await configure({
      'payment/banktransfer/active': '1',
      'payment/banktransfer/instructions': 'To <account> 1',
      'payment/cashondelivery/active': '1',
      'payment/cashondelivery/max_order_total': '16',
      'payment/checkmo/min_order_total': '17',
      'payment/tab/active': '1',
      'payment/tab/sort_order': '-1',
    });
    expect(await offerFor(await buyerWith('mug'))).toEqual(['Bank Transfer To <account> 1', 'Cash on Delivery']);
    expect(await offerFor(await buyerWith('mug', 2), { email: 'a@acme.example' })).toEqual([
      'tab',
      'Bank Transfer To <account> 1',
      'Check or Money Order',
    ]);
  });

  it('is not needed for an order that costs nothing', async () => {
    const buyer = await buyerWith('mug');
    await buyer.post('/checkout/cart/couponPost/', { coupon_code: 'ALL' });
    await buyer.place(await buyer.review());
    expect(await lastOrder()).toMatchObject({ grandTotal: '0', payment: { method: 'free' } });
  });

  it('can earn a coupon, which the review takes', async () => {
    const buyer = await buyerWith('class');
    const review = await buyer.submit(await buyer.giveAddress({}, inGroup('billing', HOME)), '#co-payment-form');
    const page = await buyer.submit(review, '#discount-coupon-form', { 'Discount code': 'check' });
    expect([page.location, page.totals.at(-1)]).toEqual(['/checkout/onepage/review/', 'Order Total $20.00']);
  });
});

describe('after an order', () => {
  const [username, password] = ['clerk', 'a long password 123'];
  beforeAll(async () => {
    const names = ['--admin-firstname', 'C', '--admin-lastname', 'K', '--admin-email', 'c@example.com'];
    await vitrine(shop.root, ['admin:user:create', '--admin-user', username, '--admin-password', password, ...names]);
  });

  async function asClerk() {
    const { body } = await shop.visitor().agent.post('/rest/V1/integration/admin/token').send({ username, password });
    return { Authorization: `Bearer ${body}` };
  }
  it('a mail goes to a file, in the store’s theme and language, with the shopper’s text as text', async () => {
    await shop.takeMails();
    const buyer = await buyerWith('mug', 1, '/de/');
    await buyer.place(await buyer.review({ firstname: '<i>Ada</i>\r\nBcc: x@example.com' }));
    const [mail, ...others] = await shop.takeMails();
    expect(others).toEqual([]);
    for (const part of [
      `Subject: Ihre Bestellung ${(await lastOrder()).incrementId}`,
      'text/plain',
      '16,00',
      'Acme signs',
      '#f4eee4',
      '&lt;i&gt;Ada',
    ])
      expect(mail).toContain(part);
    expect(mail.split('\r\n\r\n')[0]).not.toMatch(/^Bcc:/m);
  });

  it('the mail goes by SMTP, and waits in the queue while the server refuses it', async () => {
    const received = [];
    const server = new SMTPServer({
      disabledCommands: ['STARTTLS'],
      disableReverseLookup: true,
      onAuth: ({ username, password }, _session, done) =>
        password === 'secret' ? done(null, { user: username }) : done(new Error('No.')),
      onData: (stream, { envelope }, done) =>
        stream.resume().on('end', () => done(void received.push(envelope.rcptTo[0].address))),
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => server.close());
    const smtp = {
      transport: 'smtp',
      host: '127.0.0.1',
      port: String(server.server.address().port),
      username: 'shop',
      password: 'wrong',
    };
    await configure(Object.fromEntries(Object.entries(smtp).map(([name, value]) => [`system/smtp/${name}`, value])));
    await shop.buyer().buy('mug');
    expect([await shop.takeMails(), received]).toEqual([[], []]);
    await shop.configure({ 'system/smtp/password': 'secret' });
    await expect
      .poll(() => shop.consume('email.send').then(() => received), { timeout: 30_000 })
      .toEqual(['ada@example.com']);
  });

  it('it is readable over REST with a token, and not without', async () => {
    const { id, incrementId } = await shop.place({ mug: 1 });
    const { agent } = shop.visitor();
    expect((await agent.get(`/rest/V1/orders/${id}`)).status).toBe(401);
    const { body } = await agent.get(`/rest/V1/orders/${id}`).set(await asClerk());
    expect(body).toMatchObject({
      increment_id: incrementId,
      grand_total: 16,
      items: [{ sku: 'mug' }],
      billing_address: { region_code: 'MA' },
    });
  });

  it('a subscriber to sales.order.created gets it', async () => {
    const [events, recipient] = [eventsOf(shop), await startRecipient()];
    await events.consume('event.trigger.consumer');
    await events.configure('async_events/allowed_networks', '127.0.0.1');
    const asyncEvent = { event_name: 'sales.order.created', recipient_url: recipient.url, verification_token: TOKEN };
    await shop
      .visitor()
      .agent.post('/rest/V1/async_event')
      .set(await asClerk())
      .send({ asyncEvent });
    const { incrementId } = await shop.place({ mug: 1 });
    await events.consume('event.trigger.consumer');
    expect(recipient.requests.map(({ body }) => JSON.parse(body).data.increment_id)).toEqual([incrementId]);
  });

  it('no event is published, and nothing fails, with async events disabled', async () => {
    const modules = { Vitrine_AsyncEvents: false, Vitrine_EventBridge: false };
    const desk = await openOrderDesk(PRODUCTS, {
      rules,
      files: { 'app/etc/config.json': JSON.stringify({ modules }) },
    });
    await desk.place({ mug: 1 });
    expect(await desk.app.db.selectFrom('queue_message').select('topic').execute()).toEqual([{ topic: 'email.send' }]);
  });
});
