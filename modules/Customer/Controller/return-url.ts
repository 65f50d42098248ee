import { isLocalUrl, type Request, Result } from 'vitrine';

/** The parameter `return_url`, if it stays on this shop. */
export function returnUrlOf(request: Request): string | undefined {
  const asked = request.param('return_url');
  return asked && isLocalUrl(asked) ? asked : undefined;
}

export const afterSignIn = (request: Request): Result =>
  Result.redirect(returnUrlOf(request) ?? request.store.url('customer/account'));

export const signInUrl = ({ store }: Request, returnUrl?: string): string =>
  store.url('customer/account/login', { _query: { return_url: returnUrl } });
