import type { Option, OptionSource } from 'Vitrine_ServiceContract/Model/admin';
import type { Request } from 'vitrine';

export default class Currency implements OptionSource {
  toOptionArray({ store }: Request): Option[] {
    const names = new Intl.DisplayNames(store.languageTag, { type: 'currency' });
    return Intl.supportedValuesOf('currency').map((value) => ({ value, label: `${value} – ${names.of(value)}` }));
  }
}
