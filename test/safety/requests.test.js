import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { projectWith } from '../storefront/support.js';
import { themeFiles, vitrine, writeFiles } from '../support/project.js';
import { serveShop } from '../support/shop.js';
import { postForm, send } from './support.js';

const SECRET = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><title>private</title></svg>';
const OTHER = 'elsewhere.invalid';

const root = await projectWith([{ sku: 'mug', name: 'Mug', categories: 'Default Category/Cups', url_key: 'old-mug' }], {
  ...themeFiles('Acme/plain', undefined, { 'web/logo.txt': 'logo' }),
  'app/etc/config.json': JSON.stringify({
    system: { default: { 'design/theme/theme_id': 'Acme/plain', 'checkout/cart/redirect_to_cart': '0' } },
  }),
  'secret.svg': SECRET,
  'pub/media-old/secret.svg': SECRET,
  'pub/media/.import-1/secret.svg': SECRET,
  'pub/media/open.txt': 'open',
});
symlinkSync(join(root, 'secret.svg'), join(root, 'pub/media/link.svg'));
symlinkSync(root, join(root, 'pub/media/up'));
writeFiles(root, { 'rename.csv': 'sku,url_key\nmug,mug\n' });
await vitrine(root, ['catalog:import', join(root, 'rename.csv')]);
await vitrine(root, ['setup:static-content:deploy', '-t', 'Acme/plain']);
const shop = await serveShop(root, { mode: 'production' });

describe('paths', () => {
  const STATIC = '/static/frontend/Acme/plain/en_US';
  const climbs = (depth) =>
    ['../', '..%2f', '%2e%2e/', '%2e%2e%2f', '..\\', '..%5c', '%252e%252e/', '....//'].map(
      (up) => `${up.repeat(depth)}secret.svg`,
    );
  const outside = [
    ...climbs(2),
    '../media-old/secret.svg',
    '.import-1/secret.svg',
    'link.svg',
    'up/secret.svg',
    'open.txt%00.svg',
    `${root}/secret.svg`,
    encodeURIComponent(`${root}/secret.svg`),
  ];

  it('reach what is public', async () => {
    expect((await send(shop, '/media/open.txt')).text).toBe('open');
    expect((await send(shop, `${STATIC}/logo.txt`)).text).toBe('logo');
  });

  it.each([
    ['media', outside.map((path) => `/media/${path}`)],
    ['resized media', outside.map((path) => `/media/resized/320x400-contain-q80/${path}/0123456789.webp`)],
    ['static', [2, 6, 7, 8].flatMap(climbs).flatMap((path) => [`/static/${path}`, `${STATIC}/${path}`])],
  ])('cannot leave the %s folder', async (_name, paths) => {
    for (const path of paths) {
      const { status, text } = await send(shop, path);
      expect([400, 404], path).toContain(status);
      expect(text).not.toContain(root);
    }
  });
});

describe('redirects', () => {
  const FOREIGN = [
    ...['https://', '//', '///', '/\\', '\\\\', '/\t/', '/\n/', ' //', 'https:', '/.//'].map((start) => start + OTHER),
    'javascript:alert(1)',
    '/\r\nSet-Cookie: a=b',
  ];
  const expectOnShop = ({ status, headers }, note) => {
    expect([301, 302], note).toContain(status);
    expect(new URL(headers.location, shop.url).origin, note).toBe(shop.url);
  };

  it('follow a return_url on the shop, and no other', async () => {
    const add = (url) => postForm(shop, '/checkout/cart/add', { product: 1, return_url: url });
    expect((await add('/cups.html')).headers.location).toBe('/cups.html');
    for (const url of FOREIGN) expectOnShop(await add(url), url);
  });

  it('follow a Referer on the shop, and no other', async () => {
    const add = (Referer) => postForm(shop, '/checkout/cart/add', { product: 1 }, { Referer });
    expect((await add(`${shop.url}/cups.html`)).headers.location).toBe('/cups.html');
    for (const url of [`https://${OTHER}/`, `${shop.url}//${OTHER}`, `${shop.url}/\\${OTHER}`, `${shop.url}@${OTHER}`])
      expectOnShop(await add(url), url);
  });

  it('from a former address ignore the host that was asked for', async () => {
    expectOnShop(await send(shop, '/old-mug.html', { headers: { Host: OTHER } }));
    for (const path of [`//${OTHER}/old-mug.html`, `/media//${OTHER}`, `/static//${OTHER}`, `//${OTHER}/..`])
      expect((await send(shop, path)).headers.location, path).toBeUndefined();
  });
});

describe('a forged host', () => {
  const headers = {
    Host: OTHER,
    'X-Forwarded-Host': OTHER,
    'X-Forwarded-Proto': 'https',
    'X-Original-URL': `/${OTHER}`,
    Forwarded: `host=${OTHER}`,
    Referer: `https://${OTHER}/`,
  };

  it.each(['/', '/cups.html', '/mug.html'])('leaves no trace in the cached %s', async (path) => {
    const first = await send(shop, path, { headers });
    const next = await send(shop, path);
    expect([first, next].map((page) => page.headers['x-magento-cache-debug'])).toEqual(['MISS', 'HIT']);
    expect(next.text).toContain('rel="canonical"');
    expect(JSON.stringify(next)).not.toContain(OTHER);
  });

  it.each(['/robots.txt', '/sitemap.xml', '/sitemap-products-1.xml'])('is never stored with %s', async (path) => {
    expect((await send(shop, path, { headers })).headers['cache-control']).toBe('private, no-store');
    const { text } = await send(shop, path);
    expect(text).toContain(`${shop.url}/`);
    expect(text).not.toContain(OTHER);
  });

  it('adds no markup to the sitemap', async () => {
    const { text } = await send(shop, '/sitemap.xml', { headers: { Host: 'a</loc><x-leak>' } });
    expect(text).toContain('<loc>/sitemap-pages-1.xml</loc>');
  });
});

describe('past a limit', () => {
  const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const query = (count) => many(count, (index) => `a${index}=1`).join('&');
  const add = (fields) => postForm(shop, '/checkout/cart/add', fields, { Accept: 'application/json' });

  it.each([
    ['100 parameters', `/cups.html?${query(100)}`, `/cups.html?${query(101)}`, 414],
    ['128 characters', ...[128, 129].map((n) => `/catalogsearch/result/?q=${'a'.repeat(n)}`), 400],
    ['20 words', ...[20, 21].map((n) => `/search/ajax/suggest/?q=${many(n, (index) => `w${index}`).join('+')}`), 400],
    ['60 values', ...[60, 61].map((n) => `/cups.html?${many(n, (index) => `price=${index}-`).join('&')}`), 400],
  ])('of %s, an address is refused with the reason', async (limit, within, past, status) => {
    expect((await send(shop, within)).status).toBe(200);
    expect(await send(shop, past)).toMatchObject({ status, text: expect.stringContaining(limit) });
  });

  it('an address of over 16 KB is refused', async () => {
    expect((await send(shop, `/${'a'.repeat(17_000)}`)).status).toBe(431);
  });

  it('a form is refused with the reason', async () => {
    const form = (count) => [['product', '1'], ...many(count - 1, (index) => [`a${index}`, '1'])];
    expect((await add(form(2000))).status).toBe(200);
    expect(await add(form(2001))).toMatchObject({ status: 413, text: expect.stringContaining('2000 fields') });
  });

  it('a body is refused, however it is sent', async () => {
    const body = Buffer.alloc(1024 * 1024 + 1, 'a');
    for (const options of [
      { body },
      { body, headers: { 'Transfer-Encoding': 'chunked' } },
      { body: gzipSync(body), headers: { 'Content-Encoding': 'gzip' } },
    ]) {
      const answer = await send(shop, '/checkout/cart/add', { method: 'POST', ...options });
      expect(answer).toMatchObject({ status: 413, text: expect.stringContaining('1 MB') });
    }
  });

  it.each([
    ['10001', /10,000|50/],
    ['999999999', /10,000|50/],
    ...['1e308', '9'.repeat(100_000), 'Infinity', 'NaN', '-1', '0x10'].map((qty) => [qty, /is not a quantity/]),
  ])('quantity %# is refused with the reason', async (qty, reason) => {
    const { status, text } = await add({ product: 1, qty });
    expect(status).toBe(422);
    expect(JSON.parse(text).messages[0].text).toMatch(reason);
  });

  it('coupon guesses are counted for the real address, whatever a header claims', async () => {
    const cookies = (await add({ product: 1 })).headers['set-cookie'].map((cookie) => cookie.split(';')[0]);
    const guess = (index) => {
      const headers = { Accept: 'application/json', Cookie: cookies.join('; '), 'X-Forwarded-For': `192.0.2.${index}` };
      return postForm(shop, '/checkout/cart/couponPost', { coupon_code: `WRONG${index}` }, headers);
    };
    const answers = await Promise.all(many(31, guess));
    expect(answers.filter(({ text }) => text.includes('Too many'))).toHaveLength(1);
  });

  it('nothing above was logged as a failure', () => expect(shop.logger.diagnostics).toEqual([]));
});
