import type { SavedAddress } from '../../Model/Customer';
import Form from '../Form';

export default class Edit extends Form {
  /** Absent for a new address. */
  get entry(): SavedAddress | undefined {
    return this.request.registry.get('current_address') as SavedAddress | undefined;
  }

  override load(): void {
    if (this.entry) this.pageConfig.title = this.request.translate('Edit Address');
  }
}
