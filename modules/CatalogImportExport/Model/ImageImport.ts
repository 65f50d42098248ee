import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { copyFile, mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { basename, dirname, join, sep } from 'node:path';
import { fail } from 'vitrine';
import type ImportReport from './ImportReport';
import type ImportRow from './ImportRow';

type Owner = 'product' | 'category';

const IMAGE_NAME = /\.(jpe?g|png|gif|webp|avif|svg)$/i;

const isWithin = (folder: string, path: string): boolean =>
  `${realpathSync(path)}${sep}`.startsWith(join(realpathSync(folder), sep));
const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();
const nearestExisting = (path: string): string => (existsSync(path) ? path : nearestExisting(dirname(path)));

const areAlike = (source: string, target: string): boolean =>
  isFile(target) &&
  statSync(source).size === statSync(target).size &&
  readFileSync(source).equals(readFileSync(target));

/** Finds the images that rows name, and copies them to pub/media once everything else has succeeded. */
export default class ImageImport {
  private readonly seen = new Set<string>();
  private readonly copies: { source: string; folder: string; target: string }[] = [];
  private missing?: { row: ImportRow; file: string; count: number };

  constructor(
    private readonly media: string,
    private readonly folder: string | undefined,
    private readonly report: ImportReport,
  ) {}

  /** How many are new or differ from those in place. */
  get count(): number {
    return this.copies.length;
  }

  /** `file` is a checked media path, as `/m/b/bag.jpg`. */
  want(owner: Owner, file: string, row: ImportRow): void {
    if (this.seen.has(owner + file)) return;
    this.seen.add(owner + file);
    const folder = join(this.media, 'catalog', owner);
    const target = join(folder, file);
    const source = this.find(owner, file);
    if (source && !areAlike(source, target)) this.copies.push({ source, folder, target });
    if (source || existsSync(target)) return;
    this.missing ??= { row, file, count: 0 };
    this.missing.count++;
  }

  reportMissing(): void {
    if (!this.missing) return;
    const { row, file, count } = this.missing;
    const others = count > 1 ? `, as are ${count - 1} more` : '';
    const remedy = this.folder ? `Images are looked for in ${this.folder}.` : 'Name their folder with --images.';
    this.report.warn(
      row.place,
      undefined,
      `The image "${file}" is missing${others}. Pages show a placeholder.`,
      remedy,
    );
  }

  /** Copies aside first, so that a full disk leaves the images in place as they were. */
  async copy(): Promise<void> {
    await mkdir(this.media, { recursive: true });
    const staging = await mkdtemp(join(this.media, '.import-'));
    try {
      for (const [index, { source, folder, target }] of this.copies.entries()) {
        await mkdir(folder, { recursive: true });
        if (!isWithin(folder, nearestExisting(dirname(target))))
          fail('import/image-outside', `A symbolic link leads ${target} out of ${folder}.`);
        await mkdir(dirname(target), { recursive: true });
        await copyFile(source, join(staging, String(index)));
        this.report.listener.progress('Copying images', (index + 1) / this.count);
      }
      for (const [index, { target }] of this.copies.entries()) await rename(join(staging, String(index)), target);
    } finally {
      await rm(staging, { recursive: true, force: true });
    }
  }

  /** Magento files `bag.jpg` under `/b/a/`, and calls it `bag_1.jpg` if it already has one. */
  private find(owner: Owner, file: string): string | undefined {
    const { folder } = this;
    if (!folder || !IMAGE_NAME.test(file)) return undefined;
    return [file, file.replace(/_\d+(?=\.\w+$)/, '')]
      .flatMap((name) => [join(owner, name), join('catalog', owner, name), name, basename(name)])
      .map((name) => join(folder, name))
      .find((path) => isFile(path) && isWithin(folder, path));
  }
}
