import { argument, type Context, inject, type Queryable, type Store } from 'vitrine';
import type { Attribute, AttributeData, AttributeOption } from './Attribute';
import CatalogReader from './CatalogReader';
import { ATTRIBUTES_TAG } from './cache-tags';

/** `eco_collection` gives `Eco Collection`. */
const labelFromCode = (code: string): string => code.replaceAll('_', ' ').replace(/\b\w/g, (c) => c.toUpperCase());

export default class AttributeRepository {
  private readonly reader = inject(CatalogReader);
  private readonly internal = argument<Record<string, boolean>>('internalAttributes', {});

  /** By code, with the store's labels. */
  getAll(context: Context): Promise<ReadonlyMap<string, Attribute>> {
    return this.reader.remember(context, 'catalog_attributes', async (own) => {
      own.dependencies.tag(ATTRIBUTES_TAG);
      const stored = await this.loadData(this.reader.db(own));
      return new Map([...stored].map(([code, data]) => [code, this.resolve(data, own.store)]));
    });
  }

  isInternal(code: string): boolean {
    return this.internal[code] === true;
  }

  /** The stored values, by code, to change and give to `AttributeWriter`. */
  async loadData(db: Queryable): Promise<Map<string, AttributeData>> {
    const rows = await db.selectFrom('catalog_attribute').selectAll().orderBy('attribute_id').execute();
    const options = await db.selectFrom('catalog_attribute_option').selectAll().orderBy('option_id').execute();
    const byId = new Map<number, AttributeData>(
      rows.map(({ attribute_id: id, code, data }) => [id, { ...JSON.parse(data), id, code, options: new Map() }]),
    );
    for (const { attribute_id, option_id, value, data } of options)
      byId.get(attribute_id)?.options.set(value, { ...JSON.parse(data), id: option_id });
    return new Map([...byId.values()].map((attribute) => [attribute.code, attribute]));
  }

  private resolve(data: AttributeData, store: Store): Attribute {
    const { id = 0, code } = data;
    const label = data.storeLabels?.[store.code] ?? data.label;
    const options = [...data.options].map(([value, option]): [string, AttributeOption] => {
      const { id = 0, swatch, position } = option;
      return [value, { id, value, label: option.storeLabels?.[store.code] ?? option.label ?? value, swatch, position }];
    });
    return {
      id,
      code,
      label: label ?? labelFromCode(code),
      hasOwnLabel: label !== undefined,
      isVisible: !this.isInternal(code) && data.isVisible !== false,
      isFilterable: !this.isInternal(code) && data.isFilterable !== false,
      options: new Map(options),
    };
  }
}
