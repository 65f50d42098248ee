import type { Option, OptionSource } from 'Vitrine_ServiceContract/Model/admin';
import { Area, inject } from 'vitrine';

export default class Theme implements OptionSource {
  private readonly area = inject(Area);

  toOptionArray(): Option[] {
    return this.area.storefrontThemes.map(({ code, title }) => ({ value: code, label: `${title} (${code})` }));
  }
}
