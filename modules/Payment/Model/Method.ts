import type Quote from 'Magento_Quote/Model/Quote';
import { inject, type Store, Translations } from 'vitrine';

/** A way to pay, or its base class. Listed in di.xml by its code, under `methods` of `Magento\Payment\Model\Methods`. */
export default class Method {
  protected readonly translations = inject(Translations);

  /** Asked only if the settings allow the method for this cart. */
  isAvailable(quote: Quote): boolean | Promise<boolean> {
    return quote.grandTotal.gt(0);
  }

  /** Plain text for the checkout, the order's page and its mail. */
  getInstructions(store: Store, code: string): string | undefined {
    const instructions = store.config(`payment/${code}/instructions`);
    return instructions ? this.translations.translate(store, instructions) : undefined;
  }
}
