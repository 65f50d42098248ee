import type { Option, OptionSource } from 'Vitrine_ServiceContract/Model/admin';
import { inject, type Request } from 'vitrine';
import Calculation from '../../Calculation';

export default class ProductClass implements OptionSource {
  private readonly calculation = inject(Calculation);

  async toOptionArray(request: Request): Promise<Option[]> {
    const classes = (await this.calculation.load(request)).classes.filter(({ type }) => type === 'PRODUCT');
    return [
      { value: '0', label: request.translate('None') },
      ...classes.map(({ id, name }) => ({ value: String(id), label: name })),
    ];
  }
}
