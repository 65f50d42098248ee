import { createHmac, timingSafeEqual } from 'node:crypto';
import { parse } from 'cookie';

export const VARY_COOKIE = 'X-Magento-Vary';

/** A context's `vary` as one comparable string; empty for a guest. */
export function varyText(vary: ReadonlyMap<string, string>): string {
  return vary.size ? String(new URLSearchParams([...vary].sort(([a], [b]) => (a < b ? -1 : 1)))) : '';
}

/** Tells the page cache a visitor's customer group before any module runs. Signed, so that nobody can pick one. */
export class VaryCookie {
  constructor(private readonly secret: string) {}

  read(cookieHeader: string | undefined): string {
    const value = cookieHeader?.includes(VARY_COOKIE) ? parse(cookieHeader)[VARY_COOKIE] : undefined;
    if (!value) return '';
    const text = value.slice(0, value.lastIndexOf('.'));
    const [given, expected] = [Buffer.from(value), Buffer.from(this.sign(text))];
    return given.length === expected.length && timingSafeEqual(given, expected) ? text : '';
  }

  sign(text: string): string {
    return `${text}.${createHmac('sha256', this.secret).update(text).digest('base64url')}`;
  }
}
