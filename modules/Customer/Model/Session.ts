import { EventManager, inject, type Request } from 'vitrine';
import SectionInvalidator from '../CustomerData/SectionInvalidator';
import type Customer from './Customer';
import { GROUP_VARY } from './GroupRepository';
import Tokens from './Tokens';

const COOKIE = 'customer_session';
const SECONDS_PER_DAY = 86_400;

/** Who is signed in. Asking makes the response personal; a shared page can know only `groupIdOf(request)`. */
export default class Session {
  private readonly tokens = inject(Tokens);
  private readonly sections = inject(SectionInvalidator);
  private readonly events = inject(EventManager);

  /** Also brings the request's group, and so its prices, up to date. A guest costs no query. */
  getCustomer(request: Request): Promise<Customer | undefined> {
    const memo = this.memoOf(request);
    memo.customer ??= this.load(request);
    return memo.customer;
  }

  async signIn(request: Request, customer: Customer): Promise<void> {
    await this.revoke(request);
    const maxAge = Math.ceil((Number(request.store.config('customer/session/lifetime_days')) || 30) * SECONDS_PER_DAY);
    request.cookies.set(COOKIE, await this.tokens.issue(request, customer.id, 'session', maxAge), { maxAge });
    this.become(request, customer);
    await this.events.dispatch('customer_login', { customer, request });
  }

  async signOut(request: Request): Promise<void> {
    const customer = await this.getCustomer(request);
    await this.revoke(request);
    this.become(request, undefined);
    if (customer) await this.events.dispatch('customer_logout', { customer, request });
  }

  private async load(request: Request): Promise<Customer | undefined> {
    const token = request.cookies.get(COOKIE);
    const customer = token ? await this.tokens.customerOf(request, token, 'session') : undefined;
    if (token && !customer) request.cookies.delete(COOKIE);
    if (request.vary.get(GROUP_VARY) !== customer?.groupId.toString()) this.become(request, customer);
    return customer;
  }

  private become(request: Request, customer: Customer | undefined): void {
    this.memoOf(request).customer = Promise.resolve(customer);
    if (customer) request.vary.set(GROUP_VARY, String(customer.groupId));
    else request.vary.delete(GROUP_VARY);
    this.sections.invalidate(request, ['*']);
  }

  private async revoke({ cookies }: Request): Promise<void> {
    const token = cookies.get(COOKIE);
    if (!token) return;
    await this.tokens.revoke(token);
    cookies.delete(COOKIE);
  }

  private memoOf(request: Request): { customer?: Promise<Customer | undefined> } {
    return request.once(this, () => ({}));
  }
}
