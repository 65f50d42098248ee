import { type Controller, inject, type Request, type Result } from 'vitrine';
import Authenticator from '../../Model/Authenticator';
import Session from '../../Model/Session';
import { answerForm, FORM_METHODS, posted } from '../answer-form';
import { afterSignIn } from '../return-url';

export default class Login implements Controller {
  readonly methods = FORM_METHODS;
  private readonly authenticator = inject(Authenticator);
  private readonly session = inject(Session);

  async execute(request: Request): Promise<Result> {
    if (request.method !== 'POST' && (await this.session.getCustomer(request))) return afterSignIn(request);
    return answerForm(request, {}, async () => {
      const { email, password } = posted(request, 'email', 'password');
      await this.session.signIn(request, await this.authenticator.authenticate(request, email, password));
      return afterSignIn(request);
    });
  }
}
