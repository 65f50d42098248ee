import axe from 'axe-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { watch } from '../browser/support.js';
import { launchBrowser } from '../support/browser.js';
import { createProject } from '../support/project.js';
import { EVERYTHING, PASSWORD, serveAdmin } from './support.js';

const root = createProject({});
let admin;
let browser;
let page;

beforeAll(async () => {
  [admin, browser] = await Promise.all([serveAdmin(root), launchBrowser()]);
  page = await watch(await browser.newPage({ baseURL: admin.url }));
  await page.goto('/admin/admin/auth/login/');
  await page.fill('[name=username]', (await admin.createUser(EVERYTHING)).username);
  await page.fill('[name=password]', PASSWORD);
  await page.keyboard.press('Enter');
  await page.waitForURL(/dashboard/);
});
afterAll(() => browser?.close());

async function violations() {
  await page.evaluate(axe.source);
  const found = await page.evaluate(() => window.axe.run());
  return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

async function launch(text) {
  await page.locator('.launcher-button').waitFor();
  await page.keyboard.press('Control+k');
  await page.keyboard.type(text);
}

const listed = () => page.locator('[role=option] [data-role=label]').allTextContents();

describe('the launcher', () => {
  it('offers only the pages and sections of the role, and no bare group', async () => {
    const clerk = await admin.userWith(['Magento_User::acl_users', 'Vitrine_BasePrice::config']);
    expect((await clerk.open('/admin')).$('.launcher').data('items')).toMatchObject([
      { label: 'System - Users', url: '/admin/admin/user/' },
      { label: 'Configuration - Base Price', url: '/admin/admin/system_config/edit/section/baseprice/' },
    ]);
  });

  it('is worked by keyboard alone', async () => {
    await launch('USER sys');
    // Sections that match only by a setting come after the pages.
    expect((await listed()).slice(0, 2)).toEqual(['System - Users', 'System - User Roles']);
    for (const key of ['ArrowUp', 'ArrowDown', 'ArrowDown']) await page.keyboard.press(key);
    const chosen = await page.getByRole('combobox').getAttribute('aria-activedescendant');
    expect(await page.textContent(`#${chosen}[aria-selected=true]`)).toContain('User Roles');
    expect(await violations()).toEqual([]);
    await page.keyboard.press('Enter');
    await page.waitForURL('/admin/admin/user_role/');
  });

  it('says when nothing matches, and gives the focus back', async () => {
    await page.click('.launcher-button');
    expect(await violations()).toEqual([]);
    await page.keyboard.type('<b>(');
    await page.keyboard.press('Enter');
    expect(await page.textContent('.launcher [role=status]')).toBe('Nothing matches.');
    expect(await violations()).toEqual([]);
    await page.keyboard.press('Escape');
    expect(await page.evaluate(() => document.activeElement.className)).toBe('launcher-button');
  });

  it('finds a section by one of its settings', async () => {
    await launch('thème');
    expect(await listed()).toEqual(['Configuration - Design']);
    await page.getByRole('option', { name: 'Configuration - Design Theme' }).click();
    await page.waitForURL(/section\/design/);
    expect(page.errors).toEqual([]);
  });
});

describe('the configuration in a browser', () => {
  it.each(['', 'edit/section/baseprice/store/default/', 'edit/section/system/'])(
    'is accessible at /%s',
    async (path) => {
      await page.goto(`/admin/admin/system_config/${path}`);
      expect(await violations()).toEqual([]);
    },
  );

  it('clears the box when a value is typed, and drops the value when it is ticked again', async () => {
    await page.goto('/admin/admin/system_config/edit/section/design/website/base/');
    await page.amd(['Magento_Backend/js/form'], () => {});
    await page.fill('[name="design/header/welcome"]', 'Hello');
    await page.fill('[name="design/head/title_suffix"]', 'Dropped');
    expect(await page.getByLabel('Use default: Welcome Text').isChecked()).toBe(false);
    await page.getByLabel('Use default: Title Suffix').check();
    await page.getByRole('button', { name: 'Save' }).click();
    await page.getByText('Your changes were saved.').waitFor();
    expect(await admin.app.db.selectFrom('core_config_data').selectAll().execute()).toMatchObject([
      { scope: 'websites', scope_code: 'base', path: 'design/header/welcome', value: 'Hello' },
    ]);
    expect(page.errors).toEqual([]);
  });
});
