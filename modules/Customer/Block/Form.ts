import Countries, { type Area } from 'Magento_Directory/Model/Countries';
import { inject, Template } from 'vitrine';
import { returnUrlOf } from '../Controller/return-url';
import FormState from '../Model/FormState';
import { minPasswordLength } from '../Model/validation';

/** The form of a controller that uses `answerForm`. The macros of form/fields.njk take this block. */
export default class Form extends Template {
  private readonly countries = inject(Countries);

  get state(): FormState {
    return (this.request.registry.get('current_form') as FormState | undefined) ?? new FormState();
  }

  getReturnUrl(): string | undefined {
    return returnUrlOf(this.request);
  }

  getMinPasswordLength(): number {
    return minPasswordLength(this.request.store);
  }

  getCountries(): Area[] {
    return this.request.once(this.countries, () => this.countries.allowed(this.request.store));
  }

  /** That of the field, or else the store's. */
  getCountry(field: string): string {
    const { store } = this.request;
    const given = this.state.value(field);
    return this.countries.allowedCodes(store).includes(given) ? given : this.countries.defaultCode(store);
  }

  /** By country, for those whose addresses need one. */
  getRegions(): Record<string, readonly Area[]> {
    return this.countries.requiredRegionsByCountry(this.request.store);
  }
}
