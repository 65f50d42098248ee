import { TransactionContext } from 'Magento_Catalog/Model/CatalogReader';
import CategoryRepository from 'Magento_Catalog/Model/CategoryRepository';
import { argument, Context, Database, type Diagnostic, EventManager, inject, readJson, StoreManager } from 'vitrine';
import { splitList } from './Condition/comparison';
import RuleNode from './RuleNode';
import type RuleSection from './RuleSection';

/** The JSON file of all rules. */
export default class RuleFile {
  private readonly db = inject(Database);
  private readonly stores = inject(StoreManager);
  private readonly events = inject(EventManager);
  private readonly categories = inject(CategoryRepository);
  private readonly sections = Object.entries(argument<Record<string, RuleSection>>('sections', {}));

  /** Replaces the sections that the file has, all or none, and gives their summaries. */
  import(file: string, report: (diagnostic: Diagnostic) => void): Promise<string[]> {
    const json = readJson(file);
    const root = new RuleNode(json, json.value);
    root.allowKeys([...this.sections.map(([key]) => key), 'category_paths']);
    return this.db.transaction().execute(async (transaction) => {
      const summaries: string[] = [];
      for (const [key, section] of this.sections.filter(([name]) => !root.get(name).isEmpty))
        summaries.push(
          await section.import(root.get(key), new TransactionContext(this.stores.default, transaction), report),
        );
      await this.events.dispatch('catalog_price_terms_save_after', { transaction });
      return summaries.filter(Boolean);
    });
  }

  async export(): Promise<string> {
    const context = new Context(this.stores.default);
    const content: Record<string, unknown> = {};
    for (const [key, section] of this.sections) content[key] = await section.export(context);
    const paths = new Map([...(await this.categories.getIdsByPath(context))].map(([path, id]) => [String(id), path]));
    const withPaths = (_key: string, value?: { attribute?: string; value?: string }): unknown =>
      value?.attribute === 'category_ids'
        ? { ...value, category_paths: splitList(value.value).flatMap((id) => paths.get(id) ?? []) }
        : value;
    return JSON.stringify({ ...content, category_paths: Object.fromEntries(paths) }, withPaths, 2);
  }
}
