import type { AdminController } from 'Vitrine_ServiceContract/Model/admin';
import { inject, type Request, Result } from 'vitrine';
import Session from '../../../Model/Auth/Session';

export default class Logout implements AdminController {
  readonly methods = ['POST'];
  readonly openTo = 'users';
  private readonly session = inject(Session);

  async execute(request: Request): Promise<Result> {
    await this.session.end(request);
    request.messages.add('success', request.translate('You have signed out.'));
    return Result.redirect(request.url('adminhtml/auth/login'));
  }
}
