import type { Place } from 'Magento_Directory/Model/Address';
import { decimal } from 'Magento_Directory/Model/decimal';
import type { Parcel } from 'Magento_Shipping/Model/parcel';
import { Database, inject, insertRows } from 'vitrine';

export const ANY = '*';

export interface TableRate {
  readonly country: string;
  readonly region: string;
  /** In capitals, without spaces. One that ends in `*` is a prefix. */
  readonly postcode: string;
  readonly measure: keyof Parcel;
  readonly threshold: string;
  readonly price: string;
}

declare module 'vitrine' {
  interface Tables {
    shipping_tablerate: TableRate & { website: string };
  }
}

/** What a row may say to match the postcode, the narrowest first. The part before a hyphen stands for a ZIP+4 code. */
function postcodePatterns(postcode = ''): string[] {
  const whole = postcode.replaceAll(' ', '');
  const prefixes = [...whole].map((_, cut) => whole.slice(0, whole.length - cut) + ANY);
  return [whole, whole.replace(/-.*/, ''), ...prefixes, ANY];
}

/** Each website's shipping prices by place and by weight, value or quantity. */
export default class RateTable {
  private readonly db = inject(Database);

  /** Of the rows whose threshold the parcel reaches: that of the narrowest place, and then of the highest threshold. */
  async priceFor(website: string, { country, region, postcode }: Place, parcel: Parcel): Promise<string | undefined> {
    const patterns = postcodePatterns(postcode);
    const rows = await this.db
      .selectFrom('shipping_tablerate')
      .selectAll()
      .where('website', '=', website)
      .where('country', 'in', [country, ANY])
      .where('region', 'in', [region ?? ANY, ANY])
      .where('postcode', 'in', patterns)
      .execute();
    const breadth = (row: TableRate): number =>
      Number(row.country === ANY) * 1000 + Number(row.region === ANY) * 100 + patterns.indexOf(row.postcode);
    return rows
      .filter(({ measure, threshold }) => parcel[measure].gte(threshold))
      .sort((a, b) => breadth(a) - breadth(b) || decimal(b.threshold).cmp(a.threshold))[0]?.price;
  }

  replace(website: string, rates: readonly TableRate[]): Promise<void> {
    return this.db.transaction().execute(async (transaction) => {
      await transaction.deleteFrom('shipping_tablerate').where('website', '=', website).execute();
      const rows = rates.map((rate) => ({ website, ...rate }));
      await insertRows(transaction, 'shipping_tablerate', rows);
    });
  }
}
