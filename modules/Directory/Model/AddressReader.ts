import { inject, type Store } from 'vitrine';
import type Address from './Address';
import type { Place } from './Address';
import Countries from './Countries';
import { countryList } from './country-list';
import type FieldReader from './FieldReader';
import { postcodeFormatOf } from './postcodes';

/** Reads and checks addresses. Call `fields.finish()` before using one. */
export default class AddressReader {
  private readonly countries = inject(Countries);

  /** From `firstname`, `lastname`, `company`, `street`, `street2`, `city`, `telephone` and the fields of a place. */
  address(store: Store, fields: FieldReader): Address {
    return {
      firstname: fields.required('firstname', 'Enter a first name.'),
      lastname: fields.required('lastname', 'Enter a last name.'),
      company: fields.optional('company'),
      street: [fields.required('street', 'Enter a street and number.'), fields.optional('street2') ?? []].flat(),
      city: fields.required('city', 'Enter a city.'),
      ...this.place(store, fields, true),
      telephone: this.telephone(store, fields),
    };
  }

  /** From `country_id`, `region` and `postcode`. Unless it must be complete, the country is enough. */
  place(store: Store, fields: FieldReader, isComplete = false): Place {
    const country = fields.optional('country_id')?.toUpperCase() ?? '';
    if (!this.countries.allowedCodes(store).includes(country)) {
      fields.refuse('country_id', 'Choose one of the countries that this shop sells to.');
      return { country };
    }
    return {
      country,
      ...this.region(store, fields, country, isComplete),
      postcode: this.postcode(store, fields, country, isComplete),
    };
  }

  private region(store: Store, fields: FieldReader, country: string, isComplete: boolean) {
    if (!this.countries.requiredRegions(store, country).length) return {};
    // Without scripts, a form whose country was changed still offers the former one's regions.
    const isStale = (fields.optional('region_country') ?? country) !== country;
    const given = isStale ? undefined : fields.optional('region');
    const region = given && this.countries.findRegion(country, given);
    if (region) return { region: region.code, regionName: region.name };
    if (given || isComplete) fields.refuse('region', 'Choose a state or province.');
    return {};
  }

  private postcode(store: Store, fields: FieldReader, country: string, isComplete: boolean): string | undefined {
    const postcode = fields.optional('postcode')?.toUpperCase();
    const { pattern, example } = postcodeFormatOf(country);
    const isNeeded = isComplete && !countryList(store, 'general/country/optional_zip_countries').includes(country);
    if (postcode ? !pattern.test(postcode) : isNeeded)
      fields.refuse('postcode', 'Enter a postal code such as %example.', { example });
    return postcode;
  }

  private telephone(store: Store, fields: FieldReader): string | undefined {
    const telephone = fields.optional('telephone');
    const isNeeded = store.config('customer/address/telephone_show') === 'req';
    if (telephone ? !/\d.*\d.*\d/.test(telephone) : isNeeded) fields.refuse('telephone', 'Enter a phone number.');
    return telephone;
  }
}
