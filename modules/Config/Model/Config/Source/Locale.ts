import Countries from 'Magento_Directory/Model/Countries';
import type { Option, OptionSource } from 'Vitrine_ServiceContract/Model/admin';
import { inject, type Request } from 'vitrine';

// Intl cannot list its locales. It does know each country's first language; these are common second ones.
const SECOND_LANGUAGES =
  'ca-ES cy-GB de-BE de-IT de-LU en-IN en-MT en-PH es-US eu-ES fr-BE fr-CA fr-CH ga-IE gl-ES it-CH nn-NO sv-FI'.split(
    ' ',
  );

const firstLanguageOf = (country: string): string =>
  `${new Intl.Locale(`und-${country}`).maximize().language}-${country}`;

export default class Locale implements OptionSource {
  private readonly tags = Intl.NumberFormat.supportedLocalesOf([
    ...inject(Countries).codes.map(firstLanguageOf),
    ...SECOND_LANGUAGES,
  ]);

  toOptionArray({ store: { languageTag } }: Request): Option[] {
    const names = new Intl.DisplayNames(languageTag, { type: 'language', languageDisplay: 'standard' });
    const { compare } = new Intl.Collator(languageTag);
    return this.tags
      .map((tag) => ({ value: tag.replace('-', '_'), label: names.of(tag) ?? tag }))
      .sort((a, b) => compare(a.label, b.label));
  }
}
