import { beforeAll, describe, expect, it } from 'vitest';
import { textsOf } from '../cart/shopper.js';
import { vitrine } from '../support/project.js';
import { errorsOf, HOME, openShop, PASSWORD } from './shop.js';

const selections = [{ sku: 'cup', qty: '2', isDefault: true }];
const PRODUCTS = [
  { sku: 'mug', price: '10' },
  { sku: 'cup', price: '4' },
  { sku: 'rare', price: '7', qty: '1' },
  { sku: 'pair', type: 'grouped', groupedItems: [{ sku: 'cup', qty: '3' }] },
  { sku: 'set', type: 'bundle', bundleOptions: [{ title: 'Parts', type: 'checkbox', isRequired: true, selections }] },
];
const rules = {
  catalog_rules: [{ name: 'Trade', customer_group_ids: [2], simple_action: 'by_percent', discount_amount: 20 }],
};
const files = {
  'app/etc/config.json': JSON.stringify({
    system: {
      default: {
        'design/theme/theme_id': 'Vitrine/blank',
        'web/unsecure/base_url': 'https://shop.example/',
        'customer/password/lockout_failures': '3',
      },
    },
  }),
};
const REFUSED = ['The email address or password is wrong, or the account is locked for a while.'];

let shop;
let customers;
beforeAll(async () => {
  const prepare = (root) => vitrine(root, ['setup:static-content:deploy', '-t', 'Vitrine/blank']);
  shop = await openShop(PRODUCTS, { rules, files, mode: 'production', prepare });
  customers = shop.model('Customer', 'CustomerRepository');
});

async function registered(email, more) {
  const buyer = shop.buyer();
  expect((await buyer.register(email, more)).location).toBe('/customer/account/');
  return buyer;
}

const isSignedIn = async (buyer) => !(await buyer.open('/customer/account/')).location;

describe('an account', () => {
  it('is made once for an address, in the usual group whatever is posted', async () => {
    const buyer = await registered('One@Example.com', { groupId: 2, group_id: 2, id: 1 });
    expect(await customers.findByEmail('one@example.com')).toMatchObject({ groupId: 1 });
    expect(textsOf((await buyer.open('/customer/account/')).$, '.account-nav li')).toEqual([
      'My Account',
      'My Orders',
      'Address Book',
      'Account Information',
    ]);
    expect(errorsOf(await shop.buyer().register('ONE@example.com'))).toEqual([
      'There is already an account with this email address.',
    ]);
    const page = await shop.buyer().register('two@example.com', { password: 'tiny1' });
    expect(errorsOf(page)).toEqual(['A password has 8 to 256 characters.']);
    expect(page.text).not.toContain('tiny1');
    expect(errorsOf(await shop.buyer().register('two@example.com', { password: '' }))).toHaveLength(1);
  });

  it('leads back to the page that asked for the sign-in, but never off the shop', async () => {
    await registered('back@example.com');
    const buyer = shop.buyer();
    const fill = { Email: 'back@example.com', Password: PASSWORD };
    expect((await buyer.submit(await buyer.open('/sales/order/history/'), '#login-form', fill)).location).toBe(
      '/sales/order/history/',
    );
    expect((await buyer.open('/customer/account/login/?return_url=//other.example/')).location).toBe(
      '/customer/account/',
    );
  });

  it('ends its session on the server at sign-out', async () => {
    await registered('out@example.com');
    const buyer = shop.buyer();
    const { headers } = await buyer.visitor.post('/customer/account/login/', {
      email: 'out@example.com',
      password: PASSWORD,
    });
    const cookie = headers['set-cookie'].find((line) => line.startsWith('customer_session'));
    expect(cookie).toContain('HttpOnly');
    const statusWithCookie = async () =>
      (await shop.visitor().agent.get('/customer/account/').set('Cookie', cookie.split(';')[0])).status;
    expect(await statusWithCookie()).toBe(200);
    await buyer.signOut();
    expect(await statusWithCookie()).toBe(302);
  });

  it('locks after wrong passwords, in the words for an unknown address, until a mailed link sets a new one', async () => {
    const [elsewhere, buyer] = [await registered('lock@example.com'), shop.buyer()];
    expect(errorsOf(await buyer.signIn('nobody@example.com'))).toEqual(REFUSED);
    await Promise.all(['a', 'b', 'c'].map((guess) => buyer.signIn('lock@example.com', guess)));
    expect(errorsOf(await buyer.signIn('lock@example.com'))).toEqual(REFUSED);

    for (const email of ['lock@example.com', 'lock@example.com', 'nobody@example.com'])
      expect((await buyer.post('/customer/account/forgotPassword/', { email })).messages[0]).toMatch(
        /^If there is an account/,
      );
    const mails = await shop.takeMails();
    expect(mails).toHaveLength(1);
    const [, link] = /href="https:\/\/shop\.example(\/customer\/account\/createPassword[^"]+)"/.exec(mails[0]);
    const short = await buyer.submit(await buyer.open(link), 'form.reset', { 'New password': 'short' });
    expect((await buyer.submit(short, 'form.reset', { 'New password': 'another password' })).messages).toEqual([
      'Your new password is set.',
    ]);
    expect((await buyer.open(link)).messages[0]).toMatch(/^This link has expired/);
    expect([await isSignedIn(buyer), await isSignedIn(elsewhere)]).toEqual([true, false]);
    expect((await elsewhere.signIn('lock@example.com', 'another password')).location).toBe('/customer/account/');
  });

  it('takes neither an expired link nor a session’s token for a new password', async () => {
    await registered('late@example.com');
    const { id } = await customers.findByEmail('late@example.com');
    const tokens = shop.model('Customer', 'Tokens');
    for (const token of [
      await tokens.issue(shop.context(), id, 'session', 60),
      await tokens.issue(shop.context(), id, 'password', -1),
    ])
      expect(
        (await shop.buyer().post('/customer/account/createPassword/', { token, password: 'another password' }))
          .messages[0],
      ).toMatch(/expired/);
  });

  it('changes its name freely, and its address or password only with the current one', async () => {
    const buyer = await registered('edit@example.com');
    const edit = (fields) => buyer.post('/customer/account/edit/', { ...HOME, email: 'edit@example.com', ...fields });
    expect(textsOf((await edit({ firstname: '<Augusta>' })).$, '.block-dashboard-info h2')).toEqual([
      '<Augusta> Lovelace',
    ]);
    for (const change of [{ email: 'moved@example.com' }, { password: 'another password' }])
      expect(errorsOf(await edit(change))).toEqual(['Enter your current password.']);
    await edit({ email: 'moved@example.com', password: 'another password', current_password: PASSWORD });
    expect(await isSignedIn(buyer)).toBe(true);
    expect((await shop.buyer().signIn('moved@example.com', 'another password')).location).toBe('/customer/account/');
  });
});

describe('a customer', () => {
  it('finds the guest’s cart added to their own, and leaves none behind', async () => {
    const first = await registered('cart@example.com');
    await first.add('mug');
    const second = shop.buyer();
    await second.add('mug');
    await second.add('cup');
    await second.signIn('cart@example.com');
    const merged = ['2 × mug = $20.00', '1 × cup = $4.00'];
    expect([(await second.cart()).rows, (await first.cart()).rows]).toEqual([merged, merged]);
    await second.signOut();
    expect((await second.cart()).rows).toEqual([]);
    await second.signIn('cart@example.com');
    expect((await second.cart()).rows).toEqual(merged);
  });

  it('gets the group’s prices and links from cached pages, and loses them with the group', async () => {
    const buyer = await registered('trade@example.com');
    const account = await customers.findByEmail('trade@example.com');
    const seenBy = async (visitor) => {
      await visitor.open('/mug.html');
      // Unlike a browser, this client keeps a cookie that Max-Age has ended, and a waiting message bypasses the cache.
      visitor.visitor.agent.jar.setCookie(`mage-messages=; Path=/; Expires=${new Date(0).toUTCString()}`, '127.0.0.1');
      await visitor.open('/mug.html');
      const { $, headers, text } = await visitor.open('/mug.html');
      expect(text).not.toContain('Lovelace');
      return [
        headers['x-magento-cache-debug'],
        textsOf($, '.product-info-main .price-box .price')[0],
        ...textsOf($, '.header.links li'),
      ];
    };
    await customers.save(shop.context(), { ...account, groupId: 2 });
    expect((await buyer.add('mug')).rows).toEqual(['1 × mug = $8.00']);
    expect(await seenBy(buyer)).toEqual(['HIT', '$8.00', 'My Account', 'Sign Out']);
    expect(await seenBy(shop.buyer())).toEqual(['HIT', '$10.00', 'Sign In', 'Create an Account']);
    await customers.save(shop.context(), { ...account, groupId: 1 });
    expect((await buyer.cart()).rows).toEqual(['1 × mug = $10.00']);
    await customers.deleteById(account.id);
    expect((await buyer.cart()).rows).toEqual([]);
    expect(await seenBy(buyer)).toEqual(['HIT', '$10.00', 'Sign In', 'Create an Account']);
  });

  it('keeps addresses, and is offered the usual ones in the checkout', async () => {
    const buyer = await registered('book@example.com');
    await buyer.post('/customer/address/form/', HOME);
    const book = await buyer.post('/customer/address/form/', { ...HOME, city: 'Salem', default_billing: '1' });
    expect(textsOf(book.$, '.badges')).toEqual(['Shipping address', 'Billing address']);
    await buyer.submit(await buyer.open(book.$('.box .edit').attr('href')), '.form-address-edit', { City: 'Lowell' });
    await buyer.add('mug');
    const shipping = await buyer.submit(await buyer.open('/checkout/'), '#co-address-form');
    const review = await buyer.submit(await buyer.submit(shipping, '#co-shipping-method-form'), '#co-payment-form');
    expect(textsOf(review.$, '.order-details .box-content').slice(0, 3).join('|')).toMatch(
      /^book@example.com\|.*Lowell.*\|.*Salem/,
    );
    const rest = await buyer.post(book.$('.box-actions').attr('action'));
    expect(textsOf(rest.$, '.address-book address')).toEqual([expect.stringContaining('Salem')]);
  });

  it('orders again what can still be had', async () => {
    const buyer = await registered('again@example.com');
    for (const sku of ['pair', 'set']) await buyer.add(sku);
    const bought = (await buyer.cart()).rows;
    expect(bought).toHaveLength(2);
    await buyer.buy('rare');
    const history = await buyer.open('/sales/order/history/');
    expect(textsOf(history.$, '.orders .col.status')).toEqual(['Pending']);
    const cart = await buyer.submit(history, '.orders form');
    expect(cart.rows).toEqual(bought);
    expect(cart.messages.at(-1)).toBe('rare is out of stock.');
  });

  it('sees tracking numbers and only the comments meant for them, and older orders on further pages', async () => {
    const buyer = await registered('news@example.com');
    const { id: customerId } = await customers.findByEmail('news@example.com');
    const { id, incrementId } = await shop.place({ mug: 1 }, { customerId });
    await shop.manage.ship(id, { tracks: [{ title: 'Post', number: 'X123' }], comment: 'Hard to please' });
    await shop.manage.addComment(id, { comment: 'On its way', isVisibleOnFront: true });
    expect(textsOf((await buyer.open(`/sales/order/view/order_id/${id}/`)).$, '.order-details .note')).toEqual([
      'On its way',
      'Post: X123',
    ]);
    for (let count = 0; count < 10; count++) await shop.place({ mug: 1 }, { customerId });
    expect(textsOf((await buyer.open('/sales/order/history/?p=99')).$, '.orders .id')).toEqual([incrementId]);
  });

  it('can reach neither another’s order nor another’s address, and nor can a guest', async () => {
    const owner = await registered('owner@example.com');
    await owner.add('mug');
    const review = await owner.review({ street: '7 Private Lane', save: '1' });
    const success = await owner.place(review);
    const { id: ownerId } = await customers.findByEmail('owner@example.com');
    const book = shop.model('Customer', 'AddressRepository');
    const [[entry], [order]] = [await book.getAll(ownerId), (await shop.orders.ofCustomer(ownerId, 1, 1)).items];
    const pages = [`/sales/order/view/order_id/${order.id}/`, `/customer/address/form/id/${entry.id}/`];
    expect(success.text).toContain('Private Lane');
    for (const path of pages) expect((await owner.open(path)).text).toContain('Private Lane');

    // The last is the owner's own browser, once they have signed out.
    await owner.signOut();
    for (const other of [await registered('other@example.com'), shop.buyer(), owner]) {
      const answers = [];
      for (const path of [
        ...pages,
        '/sales/order/history/',
        '/customer/address/',
        '/customer/account/',
        '/checkout/onepage/success/',
      ])
        answers.push(await other.open(path));
      answers.push(await other.place(review));
      answers.push(await other.post(`/customer/address/form/id/${entry.id}/`, HOME));
      answers.push(await other.post(`/customer/address/delete/id/${entry.id}/`));
      expect((await other.post(`/checkout/cart/reorder/order_id/${order.id}/`)).rows).toEqual([]);
      await other.add('mug');
      answers.push(await other.giveAddress({ address_id: entry.id }));
      expect(answers.at(-1).status).toBe(422);
      for (const { text } of answers) expect(text).not.toMatch(new RegExp(`Private Lane|owner@|${order.incrementId}`));
    }
    expect(await book.getAll(ownerId)).toEqual([entry]);
  });
});

it('one IP address gets thirty password links and thirty wrong passwords', async () => {
  await registered('busy@example.com');
  await shop.app.db.deleteFrom('core_attempt').execute();
  const buyer = shop.buyer();
  const ask = async () =>
    (await buyer.visitor.post('/customer/account/forgotPassword/', { email: 'x@example.com' })).status;
  expect((await Promise.all(Array.from({ length: 31 }, ask))).toSorted()).toEqual([...Array(30).fill(302), 422]);
  await buyer.signIn('nobody@example.com');
  await shop.app.db.updateTable('core_attempt').set({ attempts: 30 }).execute();
  expect(errorsOf(await buyer.signIn('busy@example.com'))).toEqual(REFUSED);
});
