import type { SettingBackend } from 'Vitrine_ServiceContract/Model/admin';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import type { Request } from 'vitrine';

const LARGEST = 200;

export default class PageSizes implements SettingBackend {
  beforeSave(_request: Request, value: string): string {
    const sizes = value.match(/[^\s,]+/g) ?? [];
    if (sizes.every((size) => /^[1-9]\d*$/.test(size) && Number(size) <= LARGEST)) return sizes.join();
    throw new ServiceError('input', 'Enter numbers from 1 to %max, separated by commas.', { max: LARGEST });
  }
}
