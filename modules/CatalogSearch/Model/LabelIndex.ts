import AttributeRepository from 'Magento_Catalog/Model/AttributeRepository';
import CatalogReader from 'Magento_Catalog/Model/CatalogReader';
import CategoryRepository from 'Magento_Catalog/Model/CategoryRepository';
import { type Context, inject } from 'vitrine';
import { TERM } from './Index/terms';
import Analyzer from './Text/Analyzer';

const MAX_TERMS_PER_STEM = 50;

/** Leads from a word to the categories and attribute options that the store calls so. */
export default class LabelIndex {
  private readonly reader = inject(CatalogReader);
  private readonly categories = inject(CategoryRepository);
  private readonly attributes = inject(AttributeRepository);

  /** Their terms, by stem. */
  get(context: Context): Promise<ReadonlyMap<string, readonly string[]>> {
    return this.reader.remember(context, 'catalogsearch_labels', async (own) => {
      const analyzer = await Analyzer.of(own.store);
      const byStem = new Map<string, string[]>();
      const add = (label: string, term: string): void => {
        for (const word of analyzer.words(label))
          for (const stem of [analyzer.stem(word), ...analyzer.tails(word)]) {
            const terms = byStem.get(stem) ?? [];
            if (terms.length < MAX_TERMS_PER_STEM) byStem.set(stem, [...terms, term]);
          }
      };
      for (const { code, options } of (await this.attributes.getAll(own)).values())
        for (const { value, label } of options.values()) if (label !== value) add(label, TERM.option(code, value));
      const categories = [...(await this.categories.getTree(own)).byId.values()];
      for (const { id, name } of categories.sort((a, b) => a.ancestors.length - b.ancestors.length))
        add(name, TERM.category(id));
      return byStem;
    });
  }
}
