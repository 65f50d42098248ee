import type { Store } from 'vitrine';

const SPELLED_OUT: Readonly<Record<string, string>> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', þ: 'th' };
const MAX_URL_KEY_LENGTH = 200;

/** `Café & Tea` gives `cafe-tea`. Letters of other scripts stay. */
export function toUrlKey(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/(?<=[a-z])\p{M}+/gu, '')
    .normalize()
    .replace(/[ßæœøłđþ]/g, (letter) => SPELLED_OUT[letter] ?? letter)
    .replace(/[^\p{L}\p{N}\p{M}]+/gu, '-')
    .slice(0, MAX_URL_KEY_LENGTH)
    .toWellFormed()
    .replace(/^-|-$/g, '');
}

/** A key that a merchant chose stays as it is, so that links to it keep working, unless no address could hold it. */
export const cleanUrlKey = (key: string): string =>
  /^[\p{L}\p{N}_][\p{L}\p{N}\p{M}_.-]{0,254}$/u.test(key) ? key : toUrlKey(key);

export const productPath = (store: Store, urlKey: string): string =>
  urlKey + (store.config('catalog/seo/product_url_suffix') ?? '');

export const categoryPath = (store: Store, urlPath: string): string =>
  urlPath + (store.config('catalog/seo/category_url_suffix') ?? '');
