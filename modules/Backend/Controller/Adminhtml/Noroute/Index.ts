import type { AdminController } from 'Vitrine_ServiceContract/Model/admin';
import type { Request, Result } from 'vitrine';
import { refusalPage } from '../../../Model/refusal-pages';

export default class Index implements AdminController {
  readonly openTo = 'users';

  execute(request: Request): Result {
    const text = request.translate('The address is wrong, or the record was deleted.');
    return refusalPage(request, 404, request.translate('There is no such page'), text);
  }
}
