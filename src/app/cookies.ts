import { parse, serialize } from 'cookie';

export const MESSAGES_COOKIE = 'mage-messages';

export interface CookieOptions {
  /** In seconds. Without it the cookie ends with the browser session. */
  readonly maxAge?: number;
  /** Set to false for a cookie that scripts must read. */
  readonly httpOnly?: boolean;
}

/** The visitor's cookies. Reading or writing one makes the response personal, so no cache will share it. */
export class Cookies {
  uses = 0;
  /** `Set-Cookie` values, by name. */
  readonly outgoing = new Map<string, string>();
  private values?: Record<string, string | undefined>;

  constructor(
    private readonly header: string,
    private readonly isSecure: boolean,
  ) {}

  get(name: string): string | undefined {
    this.uses++;
    return this.parsed()[name] || undefined;
  }

  /** Leaves the response shareable, because the page cache steps aside for visitors who have this cookie. */
  get hasMessages(): boolean {
    return Boolean(this.parsed()[MESSAGES_COOKIE]);
  }

  set(name: string, value: string, { maxAge, httpOnly = true }: CookieOptions = {}): void {
    this.uses++;
    this.parsed()[name] = value;
    this.outgoing.set(
      name,
      serialize(name, value, { path: '/', sameSite: 'lax', secure: this.isSecure, httpOnly, maxAge }),
    );
  }

  delete(name: string): void {
    this.set(name, '', { maxAge: 0 });
  }

  private parsed(): Record<string, string | undefined> {
    this.values ??= parse(this.header);
    return this.values;
  }
}
