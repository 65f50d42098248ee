import {
  type CommandInput,
  type ConsoleCommand,
  Database,
  DiagnosticError,
  fail,
  Images,
  inject,
  type Terminal,
} from 'vitrine';
import CategoryRepository from '../Model/CategoryRepository';
import { IMAGE_ROLES, imageFiles } from '../Model/Product/images';
import ProductStorage from '../Model/ProductStorage';

export default class ResizeImagesCommand implements ConsoleCommand {
  readonly name = 'catalog:images:resize';
  readonly description = "Make the catalog's images in every size of view.xml now, so that no visitor waits for one";
  private readonly db = inject(Database);
  private readonly images = inject(Images);
  private readonly products = inject(ProductStorage);
  private readonly categories = inject(CategoryRepository);

  async execute(_input: CommandInput, terminal: Terminal): Promise<void> {
    const files = await this.findFiles();
    const counts = { seen: 0, made: 0, missing: 0, unreadable: 0 };
    for (const [path, types] of files) {
      try {
        const made = await this.images.generate(path, types);
        if (made === undefined) counts.missing++;
        else counts.made += made;
      } catch (cause) {
        if (!(cause instanceof DiagnosticError) || cause.diagnostics[0]?.code !== 'image/unreadable') throw cause;
        terminal.report(cause.diagnostics[0]);
        counts.unreadable++;
      }
      terminal.progress('Resizing', ++counts.seen / files.size);
    }
    terminal.print(`Images: ${files.size}, of which missing: ${counts.missing}. Files made: ${counts.made}.`);
    if (counts.unreadable) fail('image/unreadable', `Images that could not be resized: ${counts.unreadable}.`);
  }

  /** Each file with its types in view.xml. Any of a product's pictures may stand in for a role that has none. */
  private async findFiles(): Promise<Map<string, readonly string[]>> {
    const files = new Map<string, readonly string[]>();
    for await (const page of this.products.pages(this.db)) {
      const views = page.flatMap((product) => [product, ...Object.values(product.stores ?? {})]);
      for (const file of views.flatMap(imageFiles)) files.set(`catalog/product${file}`, IMAGE_ROLES);
    }
    for (const category of await this.categories.loadData(this.db))
      for (const { image } of [category, ...Object.values(category.stores ?? {})])
        if (image) files.set(`catalog/category${image}`, ['category']);
    return files;
  }
}
