import { inject, type Queryable } from 'vitrine';
import type { AttributeData } from './Attribute';
import AttributeWriter from './AttributeWriter';
import CatalogTransaction from './CatalogTransaction';

export interface AttributeDeclaration extends Omit<AttributeData, 'id' | 'code' | 'options'> {
  /** Its values, in the order in which they are shown. */
  readonly options?: readonly string[];
}

/** Declares product attributes from a data patch. */
export default class AttributeSetup {
  private readonly catalog = inject(CatalogTransaction);
  private readonly writer = inject(AttributeWriter);

  /**
   * Adds the attribute, or changes what is given of one that exists.
   *
   * @example await this.attributes.addAttribute(transaction, 'finish', { label: 'Finish', options: ['Matt', 'Gloss'] });
   */
  addAttribute(
    transaction: Queryable,
    code: string,
    { options = [], ...values }: AttributeDeclaration = {},
  ): Promise<void> {
    return this.catalog.run(async (change) => {
      const known = (await this.writer.load(change)).get(code);
      const attribute: AttributeData = Object.assign(known ?? { code, options: new Map() }, values);
      for (const [position, value] of options.entries())
        attribute.options.set(value, { ...attribute.options.get(value), position });
      await this.writer.save(change, attribute);
    }, transaction);
  }
}
