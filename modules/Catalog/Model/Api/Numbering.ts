import GroupRepository from 'Magento_Customer/Model/GroupRepository';
import { invalidField } from 'Vitrine_ServiceContract/Model/ServiceError';
import { createHash } from 'node:crypto';
import { type Context, inject, StoreManager } from 'vitrine';
import type { Attribute } from '../Attribute';
import AttributeRepository from '../AttributeRepository';
import type { Visibility } from '../Product/data';

export const VISIBILITIES: readonly Visibility[] = ['none', 'catalog', 'search', 'both'];
export const ALL_GROUPS_ID = 32000;

/** Attribute sets have only names here, so their ids come from those. */
export const attributeSetId = (name = 'Default'): number =>
  name === 'Default' ? 4 : 5 + createHash('sha256').update(name).digest().readUIntBE(0, 3);

/** Names by id. */
export class Names extends Map<number, string> {
  idOf(name: string | undefined): number | undefined {
    return [...this].find(([, known]) => known.toLowerCase() === name?.toLowerCase())?.[0];
  }

  require(field: string, id: number): string {
    const name = this.get(id);
    if (name === undefined) throw invalidField(field, `${id} is not one of ${[...this.keys()].join(', ')}.`);
    return name;
  }
}

export interface Ids {
  readonly websites: Names;
  readonly groups: Names;
  readonly taxClasses: Names;
  readonly attributes: ReadonlyMap<string, Attribute>;
}

/** Products name the things that Magento's API gives as ids. */
export default class Numbering {
  private readonly stores = inject(StoreManager);
  private readonly groups = inject(GroupRepository);
  private readonly attributes = inject(AttributeRepository);

  async load(context: Context): Promise<Ids> {
    const websites = new Set(this.stores.all.map((store) => store.website));
    return {
      websites: new Names([...websites].map((code, index) => [index + 1, code])),
      groups: new Names((await this.groups.getAll(context)).map(({ id, code }) => [id, code])),
      taxClasses: new Names(await this.getTaxClasses(context)),
      attributes: await this.attributes.getAll(context),
    };
  }

  /** Magento_Tax adds the shop's own. */
  async getTaxClasses(_context: Context): Promise<[number, string][]> {
    return [
      [0, 'None'],
      [2, 'Taxable Goods'],
    ];
  }
}
