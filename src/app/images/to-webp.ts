import { readFile, stat } from 'node:fs/promises';
import { fail, messageOf } from '../../diagnostics/diagnostic';
import type { ImageFormat } from '../../project/image-declarations';

const MAX_BYTES = 64 * 1024 * 1024;
const MAX_PIXELS = 100_000_000;
const MAX_SECONDS = 30;

async function convert(file: string, { width, height, fit, quality }: ImageFormat): Promise<Buffer> {
  if ((await stat(file)).size > MAX_BYTES) throw new Error('It is larger than 64 MB.');
  const { default: sharp } = await import('sharp');
  sharp.cache(false);
  // From memory, so that an SVG has no folder from which to include other files.
  const image = sharp(await readFile(file), { autoOrient: true, limitInputPixels: MAX_PIXELS, failOn: 'error' });
  const { format, autoOrient: original } = await image.metadata();
  // Enlarging adds only bytes, so a small photograph gets a smaller frame of the same shape.
  const filling = Math[fit === 'cover' ? 'min' : 'max'](original.width / width, original.height / height);
  const scale = format === 'svg' ? 1 : Math.min(1, filling);
  const [frameWidth, frameHeight] = [width, height].map((side) => Math.max(1, Math.round(side * scale)));
  return image
    .resize(frameWidth, frameHeight, { fit, background: 'transparent' })
    .webp({ quality, smartSubsample: true })
    .timeout({ seconds: MAX_SECONDS })
    .toBuffer();
}

/** A picture in a format, upright and without its metadata. */
export function toWebp(file: string, format: ImageFormat): Promise<Buffer> {
  return convert(file, format).catch((cause) => {
    const remedy = 'Replace it with a JPEG, PNG, WebP, AVIF, GIF or SVG of at most 100 megapixels.';
    return fail(
      'image/unreadable',
      `The image cannot be resized: ${messageOf(cause).split('\n')[0]}`,
      { file },
      remedy,
    );
  });
}
