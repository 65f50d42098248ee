import { expect, test } from 'vitest';
import { controller, inBothModes, labFiles, PATIENT, pageFiles } from './support.js';

const post = (answer) =>
  controller(
    `request.cookies.set('basket', String(Number(request.cookies.get('basket') ?? 0) + 1));
    if (request.param('say')) request.messages.add('success', request.param('say'));
    return ${answer};`,
    ['POST'],
  );

const files = {
  'app/etc/config.json': JSON.stringify({ stores: { default: {}, other: {} } }),
  ...labFiles({
    'etc/frontend/di.xml': `<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
      <type name="Magento\\Customer\\CustomerData\\SectionPoolInterface"><arguments>
        <argument name="sectionSourceMap" xsi:type="array">
          <item name="basket" xsi:type="string">Acme\\Lab\\CustomerData\\Basket</item>
          <item name="broken" xsi:type="string">Acme\\Lab\\CustomerData\\Broken</item>
        </argument></arguments></type></config>`,
    'etc/frontend/sections.xml': `<config>
      <action name="lab/basket/add"><section name="basket"/></action>
      <action name="lab/basket/form"/></config>`,
    'CustomerData/Basket.js': `export default class { getSectionData({ cookies, store }) {
      return { text: store.code + ' ' + (cookies.get('basket') ?? 0) }; } }`,
    'CustomerData/Broken.js': 'export default class { getSectionData() { throw new Error("no"); } }',
    'Controller/Basket/Add.js': post("Result.json({ key: request.param('form_key') })"),
    'Controller/Basket/Unlisted.js': post('Result.json({})'),
    'Controller/Basket/Form.js': post("Result.redirect('/lab/shop')"),
    ...pageFiles(
      'shop',
      `<output id="basket"></output>
      <form method="post" action="/lab/basket/form"><button id="post">Add</button></form>
      <script>
        require(['ko', 'Magento_Customer/js/customer-data'], (ko, data) => {
          ko.computed(() => { document.getElementById('basket').textContent = data.get('basket')().text ?? 'empty'; });
          data.getInitCustomerData().done(() => log('ready'));
        });
      </script>`,
    ),
  }),
};

const DATA = 'Magento_Customer/js/customer-data';
const LOADS = /section\/load.*basket/;

inBothModes(files, ({ open, visitor }) => {
  const shows = (page, text, selector = '#basket') =>
    expect.poll(() => page.locator(selector).allTextContents(), PATIENT).toEqual([text]);
  const add = (page) => page.amd(['jquery'], ($) => $.post('/lab/basket/add'));
  const shop = async (path = '/lab/shop', prepare = undefined) => {
    const page = await open(path, prepare);
    await page.logged(1);
    return page;
  };

  test('a section loads only after a post that sections.xml lists, and only once', async () => {
    const page = await shop();
    await page.amd(['jquery'], ($) => $.post('/lab/basket/unlisted'));
    await shows(page, 'empty');
    expect(page.requested(LOADS)).toEqual([]);
    await add(page);
    await shows(page, 'default 2');
    await page.reload();
    await page.logged(1);
    await shows(page, 'default 2');
    expect(page.requested(LOADS)).toHaveLength(1);
    expect(page.errors).toEqual([]);
  });

  test('fetch and plain forms count too, and a failing section holds up no other', async () => {
    const page = await shop();
    await page.evaluate(() => fetch('/lab/basket/add', { method: 'POST' }).then((response) => response.json()));
    await shows(page, 'default 1');
    await page.click('#post');
    await shows(page, 'default 2');
    expect(page.requested(LOADS)).toHaveLength(2);
  });

  test('tabs share sections, and each store has its own', async () => {
    const [first, second] = [await shop(), await shop()];
    await add(second);
    await shows(first, 'default 1');
    await shows(await shop('/other/lab/shop'), 'other 1');
    await second.amd([DATA], (data) => data.set('basket', { text: 'set' }));
    await shows(first, 'set');
  });

  test('invalidate fetches on the next page, and data goes with the cookies', async () => {
    const page = await shop();
    await add(page);
    await shows(page, 'default 1');
    await page.amd([DATA], (data) => {
      data.set('basket', { text: 'old' });
      data.invalidate(['basket']);
    });
    await page.reload();
    await shows(page, 'default 1');
    await page.context().clearCookies();
    await shows(await shop('/lab/shop', (tab) => tab.route(LOADS, (route) => route.abort())), 'empty');
  });

  test('damaged or refused storage does no harm', async () => {
    const page = await shop('/lab/shop', (tab) =>
      tab.addInitScript(() => {
        localStorage.setItem('mage-cache-storage', '{oops');
        Storage.prototype.setItem = () => {
          throw new Error('full');
        };
      }),
    );
    await add(page);
    await shows(page, 'default 1');
    expect(page.errors).toEqual([]);
  });

  test('a message shows after AJAX, as text, and once', async () => {
    const page = await shop();
    await page.amd(['jquery'], ($) => $.post('/lab/basket/add', { say: '<b>Added</b>' }));
    await shows(page, '<b>Added</b>', '.messages .message-success');
    await page.waitForTimeout(1000);
    await page.reload();
    await page.logged(1);
    expect(await page.locator('.message-success').count()).toBe(0);
  });

  const leaveAfterPost = {
    'at once': ($) => void $.post('/lab/basket/add', { say: 'Added' }).done(() => location.assign('/lab/shop?next')),
    'a task later': ($) =>
      void $.post('/lab/basket/add', { say: 'Added' }).done(() => setTimeout(() => location.assign('/lab/shop?next'))),
  };

  test.each(Object.keys(leaveAfterPost))('a message survives a script that leaves the page %s', async (when) => {
    const page = await shop();
    await page.amd(['jquery'], leaveAfterPost[when]);
    await page.waitForURL(/next/);
    await expect.poll(() => page.locator('.message-success').allInnerTexts(), PATIENT).toEqual(['Added']);
  });

  test("posts carry the cookie's form key", async () => {
    const page = await shop();
    const key = await page.amd(['mage/form-key'], (formKey) => formKey());
    expect(key).toMatch(/^\w{16,}$/);
    expect(await add(page)).toEqual({ key });
    const [request] = await Promise.all([page.waitForRequest(/basket\/form/), page.click('#post')]);
    expect(request.postData()).toBe(`form_key=${key}`);
  });

  test('sections are private, and an unknown one is refused', async () => {
    const { headers, body } = await visitor().get('/customer/section/load/?sections=basket,broken');
    expect([headers['cache-control'], body]).toEqual(['private, no-store', { basket: { text: 'default 0' } }]);
    expect((await visitor().get('/customer/section/load/?sections=constructor')).status).toBe(400);
  });
});
