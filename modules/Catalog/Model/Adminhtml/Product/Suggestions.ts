import type { Row, Submission } from 'Vitrine_ServiceContract/Model/admin';
import { linesOf } from 'Vitrine_ServiceContract/Model/admin-values';
import { inject } from 'vitrine';
import LinkedProducts from './LinkedProducts';
import type { Panel, Shown } from './panel';

const FIELDS = ['relatedSkus', 'upsellSkus', 'crosssellSkus'] as const;

export default class Suggestions implements Panel {
  private readonly linked = inject(LinkedProducts);

  load({ product }: Shown): Row {
    return Object.fromEntries(FIELDS.map((field) => [field, product[field]?.join('\n')]));
  }

  async apply({ product, db }: Shown, { changes }: Submission): Promise<void> {
    for (const field of FIELDS.filter((name) => changes[name] !== undefined)) {
      const skus = [...new Set(linesOf(changes[field]))];
      // An import may have named a product that is yet to come.
      const added = skus.filter((sku) => !product[field]?.includes(sku));
      await this.linked.find(db, field, added);
      product[field] = skus;
    }
  }
}
