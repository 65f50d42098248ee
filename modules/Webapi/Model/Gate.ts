import Acl from 'Magento_Authorization/Model/Acl';
import Tokens from 'Magento_User/Model/Tokens';
import { CURRENT_USER } from 'Magento_User/Model/User';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import { inject, type Request } from 'vitrine';
import { TOKEN_PURPOSE } from './AdminTokenService';
import type { Route } from './RouteTable';

export default class Gate {
  private readonly acl = inject(Acl);
  private readonly tokens = inject(Tokens);

  /** Notes the caller on the request, or refuses them. Cookies never count, so no other site can borrow a sign-in. */
  async admit(request: Request, { resources }: Route): Promise<void> {
    if (!resources.length) return;
    const token = /^Bearer +(\S+)$/i.exec(request.header('authorization') ?? '')?.[1];
    const user = token ? await this.tokens.userOf(request, token, TOKEN_PURPOSE) : undefined;
    request.isAllowed = (resource) => this.acl.isAllowed(user?.role, resource);
    if (!resources.every(request.isAllowed)) {
      const parameters = { resources: resources.join(', ') };
      throw new ServiceError('authorization', "The consumer isn't authorized to access %resources.", parameters);
    }
    request.registry.set(CURRENT_USER, user);
  }
}
