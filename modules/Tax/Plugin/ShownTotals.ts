import type Quote from 'Magento_Quote/Model/Quote';
import type { TotalRow } from 'Magento_Quote/Model/Total/Collector';
import { inject, Translations } from 'vitrine';
import { displayedRows } from '../Model/Total/displayed-rows';

export default class ShownTotals {
  private readonly translations = inject(Translations);

  afterShownRows(_subject: unknown, rows: TotalRow[], quote: Quote): TotalRow[] {
    const { store } = quote.context;
    const percentText = (percent: string): string => this.translations.translate(store, '%1%', percent);
    return rows.flatMap((row) => displayedRows(row, quote, percentText));
  }
}
