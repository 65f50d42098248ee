import Tokens from 'Magento_User/Model/Tokens';
import type User from 'Magento_User/Model/User';
import { inject, type Request } from 'vitrine';

const COOKIE = 'admin';
const PURPOSE = 'session';

const lifetimeOf = ({ store }: Request): number =>
  Math.max(60, Number(store.config('admin/security/session_lifetime')) || 7200);

/** A sign-in lasts while it is in use. It is a row in the database, so every server knows it. */
export default class Session {
  private readonly tokens = inject(Tokens);

  userOf(request: Request): Promise<User | undefined> {
    return request.once(this, async () => {
      const token = request.cookies.get(COOKIE);
      const user = token ? await this.tokens.userOf(request, token, PURPOSE) : undefined;
      if (token && user) await this.tokens.prolong(request, token, lifetimeOf(request));
      return user;
    });
  }

  async start(request: Request, user: User): Promise<void> {
    await this.end(request);
    request.cookies.set(COOKIE, await this.tokens.issue(request, user, PURPOSE, lifetimeOf(request)));
  }

  /** The form key goes too, so that one known before a sign-in is useless after it. */
  async end(request: Request): Promise<void> {
    const token = request.cookies.get(COOKIE);
    if (token) await this.tokens.revoke(token);
    request.cookies.delete(COOKIE);
    request.cookies.delete('form_key');
  }
}
