import type { FormProvider, Row, Submission } from 'Vitrine_ServiceContract/Model/admin';
import { inject, type Request } from 'vitrine';
import { currentUser } from './delegation';
import Users from './Users';

/** The signed-in user's own record, whatever id the address has. */
export default class Account implements FormProvider {
  private readonly users = inject(Users);

  load(request: Request): Promise<Row | undefined> {
    return this.users.load(request, String(currentUser(request).id));
  }

  save(request: Request, submission: Submission): Promise<number> {
    return this.users.save(request, { ...submission, id: String(currentUser(request).id) });
  }
}
