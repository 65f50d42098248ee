import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { readImageDeclarations } from '../../src/project/image-declarations';
import { Project } from '../../src/project/project';
import { attributesOf, projectWith } from '../storefront/support.js';
import { createProject, refusal, themeFiles, vitrine, writeFiles } from '../support/project.js';
import { serveShop } from '../support/shop.js';

const picture = (width, height, background = 'red') => sharp({ create: { width, height, channels: 3, background } });
const viewXml = (images) => `<view><media><images module="Magento_Catalog">\n${images}</images></media></view>`;
const FOLDER = 'pub/media/catalog/product';

const FILES = {
  wide: await picture(1200, 600).jpeg().toBuffer(),
  small: await picture(40, 20).jpeg().toBuffer(),
  turned: await picture(500, 400).withMetadata({ orientation: 6 }).jpeg().toBuffer(),
  broken: 'not a picture',
  replaced: await picture(400, 500).jpeg().toBuffer(),
};
const root = await projectWith(
  [...Object.keys(FILES), 'missing'].map((sku) => ({
    sku,
    name: sku,
    categories: 'Default Category/All',
    base_image: `/${sku}.jpg`,
  })),
  {
    ...Object.fromEntries(Object.entries(FILES).map(([name, bytes]) => [`${FOLDER}/${name}.jpg`, bytes])),
    ...themeFiles('Acme/shop', 'Vitrine/blank', {
      'etc/view.xml': viewXml(
        '<image id="category_page_grid"><width>200</width><height>250</height><scales>2</scales></image>',
      ),
    }),
    'app/etc/config.json': JSON.stringify({ system: { default: { 'design/theme/theme_id': 'Acme/shop' } } }),
  },
);
const shop = await serveShop(root);
const { get, agent } = shop.visitor();
const cardOf = async (sku) => (await get('/all.html')).$(`.product-item img[alt="${sku}"]`).attr();
const pixelOf = async (bytes, left, top) => [
  ...(await sharp(bytes).ensureAlpha().extract({ left, top, width: 1, height: 1 }).raw().toBuffer()),
];
const resizedFiles = () => readdirSync(join(root, 'pub/media'), { recursive: true }).filter((f) => f.endsWith('.webp'));

describe('a card', () => {
  it("has the theme's size, and each source is a WebP of the width that it claims", async () => {
    const card = await cardOf('wide');
    expect(card).toMatchObject({ width: '200', height: '250', sizes: expect.stringContaining('vw') });
    const sources = card.srcset.split(', ').map((source) => source.split(' '));
    expect(sources.map(([, width]) => width)).toEqual(['200w', '400w']);
    for (const [url, claimed] of sources) {
      const { body, headers } = await agent.get(url);
      const width = Number.parseInt(claimed, 10);
      expect(await sharp(body).metadata()).toMatchObject({ format: 'webp', width, height: width * 1.25 });
      expect(headers).toMatchObject({
        'content-type': 'image/webp',
        'cache-control': expect.stringContaining('immutable'),
      });
      expect((await pixelOf(body, 0, 0))[3]).toBe(0);
    }
  });

  it('is upright, has no metadata and is never enlarged', async () => {
    const { body } = await agent.get((await cardOf('turned')).src);
    expect((await pixelOf(body, 0, 0))[3]).toBe(255);
    expect((await sharp(body).metadata()).exif).toBeUndefined();
    const small = await agent.get((await cardOf('small')).src);
    expect(await sharp(small.body).metadata()).toMatchObject({ width: 40, height: 50 });
  });

  it('loads at once in the first row, and lazily below it, where a placeholder keeps the size', async () => {
    const { $ } = await get('/all.html');
    const hints = $('.product-item-photo img')
      .toArray()
      .map(({ attribs }) => attribs.fetchpriority ?? attribs.loading);
    expect(hints).toEqual(['high', 'high', undefined, undefined, 'lazy', 'lazy']);
    expect($('.product-item-photo img').last().attr()).toMatchObject({
      src: expect.stringContaining('placeholder'),
      width: '200',
    });
    const product = await get('/wide.html');
    expect(attributesOf(product.$, 'img[fetchpriority=high]', 'alt')).toEqual(['wide']);
  });
});

describe('a request for an image', () => {
  it('makes no file that view.xml does not declare', async () => {
    const { src } = await cardOf('wide');
    await agent.get(src);
    const before = resizedFiles();
    const ofResized = `/media/resized/200x250-contain-q80${src.replace('/media', '')}/0123456789.webp`;
    const altered = [
      ['200x', '201x'],
      ['q80', 'q81'],
      ['contain', 'cover'],
      ['wide', 'none'],
      ['/wide', '//wide'],
    ];
    for (const url of [ofResized, ...altered.map(([from, to]) => src.replace(from, to))])
      expect((await agent.get(url)).status, url).toBe(404);
    expect((await agent.get(src.replace(/\w+\.webp/, '0123456789.webp'))).status).toBe(200);
    expect(resizedFiles()).toEqual(before);
  });

  it('gives everyone who asks at once, of two servers, the same whole file', async () => {
    const { src } = await cardOf('wide');
    rmSync(join(root, 'pub/media/resized'), { recursive: true, force: true });
    const urls = [shop.url, (await serveShop(root)).url].flatMap((url) => Array(10).fill(url + src));
    const bodies = await Promise.all(urls.map(async (url) => Buffer.from(await (await fetch(url)).arrayBuffer())));
    expect(new Set(bodies.map((body) => body.toString('hex'))).size).toBe(1);
    expect((await sharp(bodies[0]).metadata()).width).toBe(200);
    expect(readdirSync(join(root, 'pub', src, '..'))).toHaveLength(1);
  });

  it('gets the original if that cannot be read, which is reported once', async () => {
    const { src } = await cardOf('broken');
    for (const { body, headers } of [await agent.get(src), await agent.get(src)])
      expect([String(body), headers['cache-control']]).toEqual([FILES.broken, 'public, max-age=60']);
    expect(shop.logger.diagnostics).toMatchObject([
      { code: 'image/unreadable', file: join(root, FOLDER, 'broken.jpg') },
    ]);
  });

  it('has a new address once an import replaces the file, and the old one leads to the new picture', async () => {
    const { src: old } = await cardOf('replaced');
    await agent.get(old);
    const blue = await picture(400, 500, 'blue').jpeg().toBuffer();
    writeFiles(root, { 'in/replaced.jpg': blue, 'in.csv': 'sku,base_image\nreplaced,/replaced.jpg\n' });
    await vitrine(root, ['catalog:import', join(root, 'in.csv'), '--images', join(root, 'in')]);
    const { src } = await cardOf('replaced');
    expect(src).not.toBe(old);
    for (const url of [src, old]) expect((await pixelOf((await agent.get(url)).body, 9, 9))[2]).toBeGreaterThan(240);
    expect((await agent.get(old)).headers['cache-control']).not.toContain('immutable');
    expect(existsSync(join(root, 'pub', old))).toBe(false);
  });
});

it('catalog:images:resize makes what pages link to, names what it cannot read, and repeats nothing', async () => {
  const { ok, stderr } = await vitrine(root, ['catalog:images:resize']);
  expect([ok, stderr]).toEqual([false, expect.stringContaining('broken.jpg')]);
  const linked = (await get('/wide.html')).text.match(/\/media\/resized\/[\w./-]+wide.jpg\/\w+\.webp/g);
  expect(linked.filter((url) => !existsSync(join(root, 'pub', url)))).toEqual([]);
  rmSync(join(root, FOLDER, 'broken.jpg'));
  expect(await vitrine(root, ['catalog:images:resize'])).toMatchObject({
    ok: true,
    stdout: 'Images: 6, of which missing: 2. Files made: 0.\n',
  });
});

describe('view.xml', () => {
  const read = (image) => {
    const files = themeFiles('Acme/shop', undefined, { 'etc/view.xml': viewXml(`<image id="a">${image}</image>`) });
    return readImageDeclarations(new Project(createProject(files)), 'Acme/shop').get('a');
  };

  it('makes a square of one side, and leaves the original without any', () => {
    expect(read('<height>90</height>').formats.map(({ name }) => name)).toEqual([
      '90x90-contain-q80',
      '180x180-contain-q80',
    ]);
    expect(read('').formats).toEqual([]);
  });

  it.each([
    '<width>20px</width>',
    '<width>0</width>',
    '<width>5000</width>',
    '<width>9</width><fit>fill</fit>',
    '<width>9</width><quality>101</quality>',
    '<width>9</width><scales>1x 2x</scales>',
  ])('refuses %s at its line', async (image) => {
    expect(await refusal(() => read(image))).toMatchObject({ code: 'view/bad-image', line: 2 });
  });
});
