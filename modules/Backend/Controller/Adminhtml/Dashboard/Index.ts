import type { AdminController } from 'Vitrine_ServiceContract/Model/admin';
import { Result } from 'vitrine';

export default class Index implements AdminController {
  readonly aclResource = 'Magento_Backend::dashboard';

  execute(): Result {
    return Result.page();
  }
}
