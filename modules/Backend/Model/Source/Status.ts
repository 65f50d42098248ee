import type { Option, OptionSource } from 'Vitrine_ServiceContract/Model/admin';
import type { Request } from 'vitrine';

export default class Status implements OptionSource {
  toOptionArray(request: Request): Option[] {
    return [
      { value: '1', label: request.translate('Active'), tone: 'success' },
      { value: '0', label: request.translate('Inactive'), tone: 'neutral' },
    ];
  }
}
