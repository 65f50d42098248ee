import Authenticator from 'Magento_User/Model/Authenticator';
import { CURRENT_USER } from 'Magento_User/Model/User';
import UserRepository from 'Magento_User/Model/UserRepository';
import type { AdminController } from 'Vitrine_ServiceContract/Model/admin';
import { inject, isLocalUrl, type Request, Result } from 'vitrine';
import Session from '../../../Model/Auth/Session';
import { problemsIn } from '../../../Model/Ui/problems';

function toNextPage(request: Request): Result {
  const next = request.param('next') ?? '';
  return Result.redirect(isLocalUrl(next) && next.startsWith(request.url()) ? next : request.url());
}

export default class Login implements AdminController {
  readonly methods = ['GET', 'POST'];
  readonly openTo = 'everyone';
  private readonly authenticator = inject(Authenticator);
  private readonly users = inject(UserRepository);
  private readonly session = inject(Session);

  async execute(request: Request): Promise<Result> {
    if (request.method !== 'POST') return request.registry.get(CURRENT_USER) ? toNextPage(request) : this.page(request);
    const [username = '', password = ''] = ['username', 'password'].map((name) => request.form.get(name) ?? '');
    try {
      await this.session.start(request, await this.authenticator.signIn(request, username, password));
      return toNextPage(request);
    } catch (thrown) {
      for (const { text } of problemsIn(request, thrown)) request.messages.add('error', text);
      return this.page(request, 422);
    }
  }

  private async page(request: Request, status = 200): Promise<Result> {
    request.registry.set('admin_has_users', (await this.users.getAll()).length > 0);
    return Result.page({ status });
  }
}
