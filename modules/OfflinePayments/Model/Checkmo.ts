import Method from 'Magento_Payment/Model/Method';
import type { Store } from 'vitrine';

export default class Checkmo extends Method {
  override getInstructions(store: Store, code: string): string | undefined {
    const [payee, address] = ['payable_to', 'mailing_address'].map((name) => store.config(`payment/${code}/${name}`));
    const lines = [
      super.getInstructions(store, code),
      payee && this.translations.translate(store, 'Make it payable to %1.', payee),
      address && this.translations.translate(store, 'Send it to %1.', address),
    ];
    return lines.filter(Boolean).join('\n') || undefined;
  }
}
