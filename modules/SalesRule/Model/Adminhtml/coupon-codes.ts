import type { Values } from 'Vitrine_ServiceContract/Model/admin';
import { linesOf, refuse } from 'Vitrine_ServiceContract/Model/admin-values';
import { randomInt } from 'node:crypto';
import { type CartRuleData, couponKey, NO_COUPON } from '../CartRule';

// Without the letters and digits that look alike.
const ALPHABET = 'ABCDEFGHJKLMNPQRSTUVWXYZ23456789';
const RANDOM_LENGTH = 12;
const MAX_LENGTH = 255;

const randomCode = (): string =>
  Array.from({ length: RANDOM_LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');

/** The codes of a rule's form, typed and newly made. A code belongs to one rule. */
export function couponCodesIn(values: Values, others: readonly CartRuleData[]): string[] {
  const codes = [...linesOf(values.coupon_codes), ...Array.from({ length: Number(values.new_codes ?? 0) }, randomCode)];
  if (codes.length && Number(values.coupon_type) === NO_COUPON)
    refuse('coupon_type', 'The rule has coupon codes, but everyone would get the discount without one.');
  const owners = new Map(
    others.flatMap(({ name, coupon_codes }) => coupon_codes.map((code) => [couponKey(code), name])),
  );
  for (const code of codes) {
    const name = owners.get(couponKey(code));
    if (name) refuse('coupon_codes', 'The code "%code" belongs to the rule "%name".', { code, name });
    if (code.length > MAX_LENGTH)
      refuse('coupon_codes', 'A code has at most %count characters.', { count: MAX_LENGTH });
  }
  return codes;
}
