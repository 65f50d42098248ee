import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { csv, openCatalog, simple } from '../catalog/support.js';

const FILES = { 'in/a/b/bag.jpg': 'bag', 'in/flat.png': 'flat', 'in/page.html': 'page', 'private/key.jpg': 'key' };

async function openWithImages() {
  const shop = await openCatalog(FILES);
  return {
    ...shop,
    options: { imageFolder: join(shop.root, 'in') },
    media: join(shop.root, 'pub/media/catalog/product'),
  };
}

it('copies images, finds those that Magento renamed, and says which exist', async () => {
  const shop = await openWithImages();
  const file = csv(simple('A', { base_image: '/gone.jpg', additional_images: '/a/b/bag_1.jpg,/f/l/flat.png' }));
  await shop.load(file);
  expect((await shop.product('A')).image()).toBeUndefined();

  expect(await shop.load(file, shop.options)).toContain('Images copied: 2');
  expect(readFileSync(join(shop.media, 'a/b/bag_1.jpg'), 'utf8')).toBe('bag');
  const product = await shop.product('A');
  expect(product.images.map(({ exists }) => exists)).toEqual([false, true, true]);
  expect(product.image().url).toBe('/media/catalog/product/a/b/bag_1.jpg');
  expect(shop.warnings.at(-1)).toMatch(/"\/gone.jpg" is missing\./);
  expect(await shop.load(file, shop.options)).toHaveLength(1);
});

it('copies nothing in a dry run or a failed import', async () => {
  const shop = await openWithImages();
  const row = simple('A', { base_image: 'flat.png' });
  expect(await shop.load(csv(row), { ...shop.options, isDryRun: true })).toContain('Images to copy: 1');
  await shop.refused(csv(row, simple('B', { name: 'A' })), shop.options);
  expect([existsSync(shop.media), await shop.product('A')]).toEqual([false, undefined]);
});

it('copies only images, and follows no link out of the source folder', async () => {
  const shop = await openWithImages();
  symlinkSync(join(shop.root, 'private/key.jpg'), join(shop.root, 'in/key.jpg'));
  await shop.load(csv(simple('A', { additional_images: 'key.jpg,page.html,flat.png' })), shop.options);
  expect(readdirSync(shop.media)).toEqual(['flat.png']);
});

it('follows no link out of the media folder', async () => {
  const shop = await openWithImages();
  mkdirSync(shop.media, { recursive: true });
  symlinkSync(join(shop.root, 'private'), join(shop.media, 'a'));
  const [first] = await shop.refused(csv(simple('A', { base_image: '/a/b/bag.jpg' })), shop.options);
  expect(first.code).toBe('import/image-outside');
  expect([readdirSync(join(shop.root, 'private')), await shop.product('A')]).toEqual([['key.jpg'], undefined]);
});
