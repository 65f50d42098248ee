import axe from 'axe-core';
import { expect, test } from 'vitest';
import { controller, inBothModes, labFiles, PATIENT, pageFiles } from './support.js';

const panels = (prefix) =>
  [0, 1, 2]
    .map((n) => `<div data-role="collapsible" id="${prefix}${n}">Title</div><p data-role="content">${prefix}${n}</p>`)
    .join('');

const files = {
  'app/etc/config.json': JSON.stringify({
    stores: { default: {}, eu: {} },
    system: { stores: { eu: { 'web/cookie/cookie_restriction': '1' } } },
  }),
  ...labFiles({
    'Controller/Echo/Index.js': controller('return Result.json([request.method, String(request.body)]);', ['PUT']),
    ...pageFiles(
      'panels',
      `<div id="more" data-mage-init='{"collapsible": {"openedState": "active"} }'>
        <h2 data-role="title"><button>More</button></h2><p data-role="content">more</p></div>
      <div id="tabs" data-mage-init='{"tabs": {"disabled": [1]} }'>${panels('t')}</div>
      <div id="folds" data-mage-init='{"accordion": {"active": "0 1", "multipleCollapsible": true, "collapsible": true} }'>
        ${panels('f')}</div>
      <button id="drop">Drop</button>
      <div id="panel" hidden data-mage-init='{"dropdownDialog": {"triggerTarget": "#drop"} }'>Panel</div>
      <div id="menu"><span data-mage-init='{"dropdown": {} }'>Menu</span></div>
      <select aria-label="Go" data-mage-init='{"redirectUrl": {"event": "change"} }'>
        <option value="">-</option><option value="/lab/form">Form</option></select>`,
    ),
    ...pageFiles(
      'form',
      `<form id="form" data-mage-init='{"validation": {} }'>
        <input name="mail" aria-label="Mail" data-validate="{required:true, 'validate-email':true}">
        <input name="even" aria-label="Even" class="validate-even" value="3">
        <input name="agree" aria-label="Agree" type="checkbox" required>
        <button id="send">Send</button></form>
      <button id="show">Show</button><div id="sheet" style="display: none">Sheet</div>
      <script>
        require(['jquery', 'Magento_Ui/js/modal/modal', 'mage/validation'], function ($, modal) {
          $.validator.addMethod('validate-even', (value) => value % 2 === 0, 'Even, please.');
          modal({ title: 'Sizes', buttons: [{ text: 'Done', click: function () { this.closeModal(); } }] }, $('#sheet'));
          $('#sheet').on('modalclosed', () => log('closed'));
          $('#show').on('click', () => $('#sheet').modal('openModal'));
          log('ready');
        });
      </script>`,
    ),
  }),
};

inBothModes(files, ({ open, isDeployed }) => {
  const shows = (page, selector, texts) =>
    expect.poll(() => page.locator(`${selector} >> visible=true`).allTextContents(), PATIENT).toEqual(texts);
  const violations = (page, selector) =>
    page.evaluate(`${axe.source}; axe.run('${selector}').then((result) => result.violations.map(({ id }) => id))`);

  test('collapsible, tabs and accordion answer to the mouse, the keyboard and their methods', async () => {
    const page = await open('/lab/panels');
    await shows(page, '.main [data-role=content]', ['t0', 'f0', 'f1']);
    await page.click('#more button');
    await page.press('#t0', 'ArrowRight');
    await page.press('#f0', 'Enter');
    await shows(page, '.main [data-role=content]', ['more', 't2', 'f1']);
    expect(await page.getAttribute('#more.active button', 'aria-expanded')).toBe('true');
    await page.amd(['jquery'], ($) => void $('#tabs').tabs('activate', 0));
    await shows(page, '#tabs p', ['t0']);
    expect(await violations(page, '.column.main')).toEqual([]);
    expect(page.errors).toEqual([]);
    if (isDeployed) expect(page.requested(/\.js$/)).toHaveLength(2);
  });

  test('dropdowns close on Escape or a click elsewhere, and redirectUrl follows a select', async () => {
    const page = await open('/lab/panels');
    await page.click('#drop[aria-expanded]');
    await shows(page, '#panel', ['Panel']);
    await page.click('#menu [aria-expanded]');
    await shows(page, '#panel, #menu.active', ['Menu']);
    await page.keyboard.press('Escape');
    await shows(page, '#menu.active', []);
    await page.amd(['redirectUrl'], () => {});
    await page.selectOption('.main select', 'Form');
    await page.waitForURL('/lab/form');
  });

  test('validation holds a form back until each field is right', async () => {
    const page = await open('/lab/form');
    await page.logged(1);
    await page.click('#form[novalidate] #send');
    await shows(page, 'div.mage-error', ['This is a required field.', 'Even, please.', 'This is a required field.']);
    expect(await page.evaluate(() => document.activeElement.name)).toBe('mail');
    await page.fill('[name=mail]', 'a@b');
    await page.fill('[name=even]', '4');
    await page.check('[name=agree]');
    await shows(page, 'div.mage-error', ['Please enter a valid email address.']);
    expect(await page.amd(['jquery'], ($) => $('#form').validation('isValid'))).toBe(false);
    await page.fill('[name=mail]', 'a@example.com');
    await page.click('#send');
    await page.waitForURL(/even=4/);
  });

  test('a modal opens, closes by button or Escape, and gives the focus back', async () => {
    const page = await open('/lab/form');
    await page.logged(1);
    await page.click('#show');
    await shows(page, '.modal-popup._show .modal-title, #sheet', ['Sizes', 'Sheet']);
    expect(await violations(page, 'dialog._show')).toEqual([]);
    await page.click('text=Done');
    await page.click('#show');
    await page.keyboard.press('Escape');
    expect(await page.logged(3)).toEqual(['ready', 'closed', 'closed']);
    expect(await page.evaluate(() => document.activeElement.id)).toBe('show');
    if (isDeployed) expect(page.requested(/\.(js|html)$/)).toHaveLength(2);
  });

  test.each([
    ['confirm', '.action-accept', ['always', 'confirm']],
    ['confirm', '.action-dismiss', ['always', 'cancel']],
    ['alert', '.action-accept', ['always', 'confirm']],
  ])('%s reports a click on %s and leaves nothing behind', async (kind, button, calls) => {
    const page = await open('/lab/panels');
    await page.amd([`Magento_Ui/js/modal/${kind}`], (ask) => {
      const actions = Object.fromEntries(['always', 'confirm', 'cancel'].map((name) => [name, () => log(name)]));
      ask({ title: 'Sure?', content: 'Really', actions });
    });
    await page.click(button);
    expect(await page.logged(2)).toEqual(calls);
    expect(await page.locator('dialog.confirm, body._has-modal').count()).toBe(0);
  });

  test('the mask stays until every process has stopped', async () => {
    const page = await open('/lab/panels');
    await page.amd(['jquery', 'mage/bootstrap'], ($) => {
      $('body').trigger('processStart').trigger('processStart').trigger('processStop');
    });
    await shows(page, '.loading-mask', ['Please wait...']);
    await page.amd(['jquery'], ($) => void $('body').trigger('processStop'));
    await shows(page, '.loading-mask', []);
  });

  test('the cookie notice is off by default, and otherwise shows until accepted', async () => {
    expect(await (await open('/lab/form')).locator('#notice-cookie-block').count()).toBe(0);
    const page = await open('/eu/lab/form');
    await page.click('#btn-cookie-allow');
    await shows(page, '#notice-cookie-block', []);
    expect(await page.amd(['jquery'], ($) => $.mage.cookies.get('user_allowed_save_cookie'))).toBe('{"base":1}');
  });

  test('the small modules have their call shapes', async () => {
    const page = await open('/eu/lab/form');
    const ids = ['mage/url', 'mage/storage', 'mage/template', 'mage/utils/wrapper', 'jquery/ui', 'underscore'];
    const results = await page.amd(ids, async (url, storage, template, wrapper, ui, _) => [
      ['a/b', '/eu/a/b'].map((path) => url.build(path).replace(location.origin, '')),
      await storage.put('lab/echo', '{"a":1}'),
      [template('<b><%- x %></b>', { x: '<' }), template('<%= x %>')({ x: 1 })],
      wrapper.wrap(Math.max, (original, first) => original() + first)(2, 5),
      [ui.keyCode.ENTER, _.first([7])],
    ]);
    expect(results).toEqual([['/eu/a/b', '/eu/a/b'], ['PUT', '{"a":1}'], ['<b>&lt;</b>', '1'], 7, [13, 7]]);
  });
});
