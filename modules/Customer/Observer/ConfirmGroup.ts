import { inject, type Observer, type Request } from 'vitrine';
import { GROUP_VARY } from '../Model/GroupRepository';
import Session from '../Model/Session';

/** The group in the vary cookie may be out of date. Shared pages trust it; a route with this observer does not. */
export default class ConfirmGroup implements Observer<{ request: Request }> {
  private readonly session = inject(Session);

  async execute({ request }: { request: Request }): Promise<void> {
    if (request.vary.has(GROUP_VARY)) await this.session.getCustomer(request);
  }
}
