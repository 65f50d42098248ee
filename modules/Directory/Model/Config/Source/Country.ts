import type { Option, OptionSource } from 'Vitrine_ServiceContract/Model/admin';
import { inject, type Request } from 'vitrine';
import Countries from '../../Countries';

/** Every country, whether the shop sells to it or not. */
export default class Country implements OptionSource {
  private readonly countries = inject(Countries);

  toOptionArray({ store: { languageTag } }: Request): Option[] {
    const names = new Intl.DisplayNames(languageTag, { type: 'region' });
    const { compare } = new Intl.Collator(languageTag);
    return this.countries.codes
      .map((value) => ({ value, label: names.of(value) ?? value }))
      .sort((a, b) => compare(a.label, b.label));
  }
}
