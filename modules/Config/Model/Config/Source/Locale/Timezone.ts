import type { Option, OptionSource } from 'Vitrine_ServiceContract/Model/admin';

export default class Timezone implements OptionSource {
  toOptionArray(): Option[] {
    const zones = new Set(['UTC', ...Intl.supportedValuesOf('timeZone')]);
    return [...zones].map((value) => ({ value, label: value.replaceAll('_', ' ') }));
  }
}
