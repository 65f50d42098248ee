import type { SettingBackend } from 'Vitrine_ServiceContract/Model/admin';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import type { Request } from 'vitrine';

export default class UrlSuffix implements SettingBackend {
  beforeSave(_request: Request, value: string): string {
    if (/^([.-]\w{1,16})?$/.test(value)) return value;
    throw new ServiceError('input', 'Enter a suffix such as .html, or nothing.');
  }
}
