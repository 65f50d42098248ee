import type { AdminController } from 'Vitrine_ServiceContract/Model/admin';
import { inject, type Request, Result } from 'vitrine';
import Menu, { flatten } from '../../../Model/Menu';
import { denied } from '../../../Model/refusal-pages';

/** Leads to the first page that the user may open. */
export default class Index implements AdminController {
  readonly openTo = 'users';
  private readonly menu = inject(Menu);

  execute(request: Request): Result {
    const first = flatten(this.menu.itemsFor(request)).find(({ url }) => url);
    return first?.url ? Result.redirect(first.url) : denied(request);
  }
}
