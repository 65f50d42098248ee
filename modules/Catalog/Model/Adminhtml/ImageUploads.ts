import { createHash } from 'node:crypto';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join, parse } from 'node:path';
import { Images, inject, type Request } from 'vitrine';
import MediaFolder from '../MediaFolder';
import { toUrlKey } from '../url-paths';

// No SVG, which can hold scripts.
const EXTENSIONS = new Map(Object.entries({ jpeg: 'jpg', png: 'png', gif: 'gif', webp: 'webp', av1: 'avif' }));

export const NOT_A_PICTURE = '"%name" is not a JPEG, PNG, GIF, WebP or AVIF picture.';

async function extensionOf(bytes: Buffer): Promise<string | undefined> {
  const { default: sharp } = await import('sharp');
  const found = await sharp(bytes)
    .metadata()
    .catch(() => undefined);
  return EXTENSIONS.get((found?.format === 'heif' ? found.compression : found?.format) ?? '');
}

/** Keeps uploaded pictures below pub/media. */
export default class ImageUploads {
  private readonly media = inject(MediaFolder);
  private readonly images = inject(Images);

  /** Gives the path below `folder`, or nothing if it is no picture. The content decides type and name, so no file is replaced. */
  async store(folder: string, upload: File): Promise<string | undefined> {
    const bytes = Buffer.from(await upload.arrayBuffer());
    const extension = bytes.length ? await extensionOf(bytes) : undefined;
    if (!extension) return undefined;
    const hash = createHash('sha256').update(bytes).digest('hex');
    const name = toUrlKey(parse(upload.name).name.slice(0, 40)) || 'image';
    const file = `/${hash.slice(0, 2)}/${name}-${hash.slice(2, 14)}.${extension}`;
    if (this.media.has(folder + file)) return file;
    const target = join(this.media.path, folder, file);
    await mkdir(dirname(target), { recursive: true });
    await writeFile(target, bytes);
    return file;
  }

  /** The address of a small copy; nothing if the file is missing. */
  previewOf({ store }: Request, path: string, size = 'cart_page_product_thumbnail'): string | undefined {
    return this.images.size(store, size).of(path)?.src;
  }
}
