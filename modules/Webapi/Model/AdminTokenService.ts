import Authenticator from 'Magento_User/Model/Authenticator';
import Tokens from 'Magento_User/Model/Tokens';
import type { Input, Service } from 'Vitrine_ServiceContract/Model/contract';
import { text, textUpTo } from 'Vitrine_ServiceContract/Model/fields';
import { inject, type Request } from 'vitrine';
import { z } from 'zod';

export const TOKEN_PURPOSE = 'webapi';
const DEFAULT_HOURS = 4;

const operations = {
  createAdminAccessToken: {
    summary: 'Sign in, and get a token to send as "Authorization: Bearer TOKEN"',
    input: z.object({ username: text, password: textUpTo(256) }),
    output: z.string(),
  },
};

export default class AdminTokenService implements Service<typeof operations> {
  readonly operations = operations;
  private readonly authenticator = inject(Authenticator);
  private readonly tokens = inject(Tokens);

  async createAdminAccessToken(request: Request, input: Input<typeof operations.createAdminAccessToken>) {
    const user = await this.authenticator.signIn(request, input.username, input.password);
    const hours = Number(request.store.config('oauth/access_token_lifetime/admin')) || DEFAULT_HOURS;
    return this.tokens.issue(request, user, TOKEN_PURPOSE, hours * 3600);
  }
}
