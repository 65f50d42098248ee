import FieldReader from 'Magento_Directory/Model/FieldReader';
import MailQueue from 'Magento_Email/Model/MailQueue';
import { type Controller, inject, type Request, type Result, Throttle } from 'vitrine';
import { answerForm, FORM_METHODS, redirectWith } from '../answer-form';
import { limitRequests } from '../limit-requests';

export default class ForgotPassword implements Controller {
  readonly methods = FORM_METHODS;
  private readonly mails = inject(MailQueue);
  private readonly throttle = inject(Throttle);

  execute(request: Request): Promise<Result> {
    return answerForm(request, {}, async () => {
      const fields = new FieldReader((name) => request.form.get(name));
      const email = fields.email('email');
      fields.finish();
      await limitRequests(this.throttle, request, 'customer_password_link');
      await this.mails.add(request.store, 'customer_email_password', { email });
      const note = request.translate(
        'If there is an account for %1, a link to set a new password is on its way.',
        email,
      );
      return redirectWith(request, 'customer/account/login', note);
    });
  }
}
