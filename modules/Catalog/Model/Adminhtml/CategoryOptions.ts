import type { Option, OptionSource } from 'Vitrine_ServiceContract/Model/admin';
import { Database, inject, type Request } from 'vitrine';
import CategoryRepository, { namePaths, type StoredCategory } from '../CategoryRepository';

export interface Branch {
  readonly category: StoredCategory;
  readonly depth: number;
  /** As `Women / Tops`. */
  readonly path: string;
}

const LAST = Number.MAX_SAFE_INTEGER;

/** Every category, active or not, in the order of the tree. */
export default class CategoryOptions implements OptionSource {
  private readonly db = inject(Database);
  private readonly categories = inject(CategoryRepository);

  async branches(): Promise<Branch[]> {
    const stored = await this.categories.loadData(this.db);
    const paths = namePaths(stored);
    const byParent = new Map<number | undefined, StoredCategory[]>();
    for (const category of stored.sort((a, b) => (a.position ?? LAST) - (b.position ?? LAST)))
      byParent.set(category.parentId, [...(byParent.get(category.parentId) ?? []), category]);
    const hasOneRoot = byParent.get(undefined)?.length === 1;
    const below = (parentId: number | undefined, depth: number): Branch[] =>
      (byParent.get(parentId) ?? []).flatMap((category) => {
        const path = paths.get(category.id)?.slice(hasOneRoot && depth ? 1 : 0) ?? [];
        return [{ category, depth, path: path.join(' / ') }, ...below(category.id, depth + 1)];
      });
    return below(undefined, 0);
  }

  /** For checkboxes. */
  async toOptionArray(): Promise<Option[]> {
    return (await this.branches()).map(({ category: { id, name }, depth }) => ({
      value: String(id),
      label: name,
      depth,
    }));
  }

  /** For a select, which cannot indent. */
  async paths(): Promise<Option[]> {
    return (await this.branches()).map(({ category, path }) => ({ value: String(category.id), label: path }));
  }

  /** The default store's root is the empty choice, since a new shop has none yet. */
  async parents(request: Request): Promise<Option[]> {
    const { rootId } = await this.categories.getTree(request);
    const others = (await this.paths()).filter(({ value }) => value !== String(rootId));
    return [{ value: '', label: request.translate('Top level') }, ...others];
  }
}
