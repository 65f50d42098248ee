import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll } from 'vitest';
import { ConfigWriter } from '../../src/app/config-writer';
import { launchBrowser } from '../support/browser.js';
import { createProject, writeFiles } from '../support/project.js';
import { openApp, serveShop } from '../support/shop.js';
import { LOOP_FILES } from './changes.js';

export const PATIENT = { timeout: 30_000, interval: 25 };

/** The shop of `LOOP_FILES` in developer mode. Settings are written as by another process. */
export async function loopShop(files = {}) {
  const root = createProject({ ...LOOP_FILES, ...files });
  const writer = (await openApp(root)).get(ConfigWriter);
  const set = (path, value) => writer.save({ scope: 'default', code: '', path, value });
  await set('design/theme/theme_id', 'Acme/shop');
  return { ...(await serveShop(root)), root, set, write: (changed) => writeFiles(root, changed) };
}

/** Chromium can put off closing a page that is reloading until the browser ends, so the wait is bounded. */
export const close = (page) => Promise.race([page.close(), sleep(2000)]);

/** Gives a function that opens a page. Unless `isSealed`, the tools' shadow root is opened for the test to look in. */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  return async (url, { isSealed = false, ...options } = {}) => {
    const page = await browser.newPage(options);
    page.setDefaultTimeout(PATIENT.timeout);
    if (!isSealed) {
      await page.addInitScript(() => {
        const { attachShadow } = Element.prototype;
        Element.prototype.attachShadow = function () {
          return attachShadow.call(this, { mode: 'open' });
        };
      });
    }
    await page.goto(url);
    return page;
  };
}
