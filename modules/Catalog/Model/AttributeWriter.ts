import { inject } from 'vitrine';
import { type AttributeData, isAttributeCode } from './Attribute';
import AttributeRepository from './AttributeRepository';
import type CatalogChange from './CatalogChange';
import { ATTRIBUTES_TAG } from './cache-tags';
import InvalidValueError from './InvalidValueError';

export default class AttributeWriter {
  private readonly repository = inject(AttributeRepository);

  /** The attributes as they stand in this change, by code. Save those that you alter. */
  load(change: CatalogChange): Promise<Map<string, AttributeData>> {
    return change.once(this, () => this.repository.loadData(change.transaction));
  }

  async save(change: CatalogChange, attribute: AttributeData): Promise<void> {
    const { id, code, options, ...values } = attribute;
    if (!isAttributeCode(code))
      throw new InvalidValueError([
        { subjects: [code], field: 'code', message: `"${code}" is not an attribute code.` },
      ]);
    const { transaction } = change;
    const data = JSON.stringify(values);
    if (id === undefined) {
      const insert = transaction.insertInto('catalog_attribute').values({ code, data }).returning('attribute_id');
      attribute.id = (await insert.executeTakeFirstOrThrow()).attribute_id;
      (await this.load(change)).set(code, attribute);
    } else {
      const row = transaction.selectFrom('catalog_attribute').select('data').where('attribute_id', '=', id);
      const before: AttributeData = JSON.parse((await row.executeTakeFirstOrThrow()).data);
      if ((before.isFilterable !== false) !== (attribute.isFilterable !== false)) change.needsFullIndex = true;
      await transaction.updateTable('catalog_attribute').set({ data }).where('attribute_id', '=', id).execute();
    }
    for (const value of options.keys()) await this.saveOption(change, attribute, value);
    change.tags.add(ATTRIBUTES_TAG);
  }

  /** Declares the attribute, if it is new. Yes-or-no attributes mark products, and start hidden from their pages. */
  async ensure(change: CatalogChange, code: string, firstValue: string): Promise<AttributeData> {
    const known = (await this.load(change)).get(code);
    if (known) return known;
    const attribute: AttributeData = { code, options: new Map() };
    if (/^(yes|no)$/i.test(firstValue)) attribute.isVisible = false;
    await this.save(change, attribute);
    return attribute;
  }

  /** Gives the value an id, if it has none. */
  async ensureOption(change: CatalogChange, code: string, value: string): Promise<void> {
    const attribute = await this.ensure(change, code, value);
    if (attribute.options.has(value)) return;
    attribute.options.set(value, {});
    await this.saveOption(change, attribute, value);
    change.tags.add(ATTRIBUTES_TAG);
  }

  private async saveOption({ transaction }: CatalogChange, attribute: AttributeData, value: string): Promise<void> {
    const option = attribute.options.get(value) ?? {};
    const { id, ...values } = option;
    const data = JSON.stringify(values);
    if (id !== undefined) {
      await transaction.updateTable('catalog_attribute_option').set({ data }).where('option_id', '=', id).execute();
      return;
    }
    const row = { attribute_id: attribute.id ?? 0, value, data };
    const insert = transaction.insertInto('catalog_attribute_option').values(row).returning('option_id');
    option.id = (await insert.executeTakeFirstOrThrow()).option_id;
  }
}
