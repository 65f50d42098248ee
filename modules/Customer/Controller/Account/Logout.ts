import { type Controller, inject, type Request, type Result } from 'vitrine';
import Session from '../../Model/Session';
import { redirectWith } from '../answer-form';

export default class Logout implements Controller {
  readonly methods = ['POST'];
  private readonly session = inject(Session);

  async execute(request: Request): Promise<Result> {
    await this.session.signOut(request);
    return redirectWith(request, 'customer/account/login', request.translate('You are signed out.'));
  }
}
