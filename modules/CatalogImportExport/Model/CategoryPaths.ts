import type { CategoryData } from 'Magento_Catalog/Model/Category';
import type { StoredCategory } from 'Magento_Catalog/Model/CategoryRepository';
import type CategoryWriter from 'Magento_Catalog/Model/CategoryWriter';
import { toUrlKey } from 'Magento_Catalog/Model/url-paths';
import { refuse } from './Cell/CellError';
import type { Codec } from './Cell/codecs';
import { readText, splitList, writeText } from './Cell/text';
import type ImportRow from './ImportRow';
import type ImportRun from './ImportRun';

const MAX_DEPTH = 20;
const MAX_NAME_LENGTH = 255;

/** `Default Category/Women/Tops`, with `\/` for a slash within a name. */
export const categoryPath: Codec<string[]> = {
  parse(cell) {
    const names = cell
      .split(/(?<!\\)\//)
      .map((name) => readText(name.replaceAll('\\/', '/')))
      .filter(Boolean);
    if (!names.length || names.length > MAX_DEPTH) refuse(cell, `is not a path of 1 to ${MAX_DEPTH} categories`);
    if (names.some((name) => name.length > MAX_NAME_LENGTH))
      refuse(cell, `has a name of over ${MAX_NAME_LENGTH} characters`);
    return names;
  },
  format: (names) => names.map((name) => writeText(name, /[,;\\]/g).replaceAll('/', '\\/')).join('/'),
};

export const categoryList: Codec<string[][]> = {
  parse(cell, notation) {
    const root = cell.split(/[/,;]/, 1)[0] ?? '';
    const paths: string[] = [];
    // Magento does not escape the comma in "Bags, Belts". What follows one is a new path only if it has no space
    // before it, or starts at the same root.
    for (const piece of splitList(cell.replaceAll(`;${root}/`, `${notation.separator}${root}/`), notation.separator)) {
      const continues = paths.length > 0 && piece.startsWith(' ') && !piece.trimStart().startsWith(root);
      paths.push(continues ? `${paths.pop()}${notation.separator}${piece}` : piece);
    }
    return paths.filter((path) => path.trim()).map((path) => categoryPath.parse(path, notation));
  },
  format: (paths) => paths.map(categoryPath.format).join(','),
};

const keyOf = (parentId: number | undefined, name: string): string => `${parentId}/${name.toLowerCase()}`;

/** Finds categories by their default names, and creates those that are missing. */
export default class CategoryPaths {
  private readonly byName = new Map<string, StoredCategory>();
  private readonly urlKeys = new Set<string>();
  private firstRoot?: string;

  constructor(
    private readonly run: ImportRun,
    private readonly writer: CategoryWriter,
    stored: readonly StoredCategory[],
  ) {
    for (const category of stored) this.note(category);
  }

  async ensure(names: readonly string[], row: ImportRow, column: string): Promise<StoredCategory> {
    const [name = '', ...below] = names;
    let category = this.byName.get(keyOf(undefined, name)) ?? (await this.createRoot(name, row, column));
    for (const child of below)
      category = this.byName.get(keyOf(category.id, child)) ?? (await this.create(child, category.id, row));
    return category;
  }

  private createRoot(name: string, row: ImportRow, column: string): Promise<StoredCategory> {
    const root = this.firstRoot ?? 'Default Category';
    if (name.toLowerCase() !== root.toLowerCase()) {
      const message = `"${name}" starts a path, so it becomes a root category, which no menu shows.`;
      row.warn(column, message, `For an ordinary category, write "${root}/${name}".`);
    }
    return this.create(name, undefined, row);
  }

  private async create(name: string, parentId: number | undefined, row: ImportRow): Promise<StoredCategory> {
    const stem = toUrlKey(name) || 'category';
    let urlKey = stem;
    for (let suffix = 2; this.urlKeys.has(keyOf(parentId, urlKey)); suffix++) urlKey = `${stem}-${suffix}`;
    const data: CategoryData = { parentId, name, urlKey };
    const category = { ...data, id: await this.writer.save(this.run.change, data) };
    this.note(category);
    this.run.report.categoryPlaces.set(name.toLowerCase(), row.place);
    return category;
  }

  private note(category: StoredCategory): void {
    if (category.parentId === undefined) this.firstRoot ??= category.name;
    this.byName.set(keyOf(category.parentId, category.name), category);
    this.urlKeys.add(keyOf(category.parentId, category.urlKey ?? ''));
  }
}
