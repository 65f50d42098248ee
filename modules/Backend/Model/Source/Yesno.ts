import type { Option, OptionSource } from 'Vitrine_ServiceContract/Model/admin';
import type { Request } from 'vitrine';

export default class Yesno implements OptionSource {
  toOptionArray(request: Request): Option[] {
    return [
      { value: '1', label: request.translate('Yes') },
      { value: '0', label: request.translate('No') },
    ];
  }
}
