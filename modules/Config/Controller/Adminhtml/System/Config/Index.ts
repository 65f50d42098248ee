import type { AdminController } from 'Vitrine_ServiceContract/Model/admin';
import { type Request, Result } from 'vitrine';

export default class Index implements AdminController {
  readonly aclResource = 'Magento_Config::config';

  execute(request: Request): Result {
    return Result.page({ title: request.translate('Configuration') });
  }
}
